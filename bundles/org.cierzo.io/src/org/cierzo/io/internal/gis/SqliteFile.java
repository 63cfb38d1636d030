package org.cierzo.io.internal.gis;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.cierzo.core.InputException;
import org.cierzo.core.collect.Lists;
import org.sqlite.SQLiteConfig;
import org.sqlite.SQLiteConnection;
import org.sqlite.SQLiteException;
import org.sqlite.SQLiteLimits;
import org.sqlite.SQLiteOpenMode;

/**
 * An SQLite database that is only read, and not trusted. Only the stored columns of plain tables are asked for, so none
 * of the file's own SQL runs: no view, trigger, virtual table or computed column.
 */
final class SqliteFile implements AutoCloseable {
    private static final int LONGEST_VALUE_BYTES = 64 << 20;
    private static final int MOST_LISTED_ROWS = 20_000;

    /** No row takes less room in the file. More rows come only from pages that point at each other. */
    private static final int LEAST_ROW_BYTES = 4;

    /** Columns that were added later take no room, so the values may outgrow the file. */
    private static final int MOST_GROWTH = 8;

    private final SQLiteConnection connection;
    private final Map<String, List<Map<String, Object>>> lists = new HashMap<>();
    private long bytesLeft;

    private SqliteFile(SQLiteConnection connection, long bytes) {
        this.connection = connection;
        bytesLeft = MOST_GROWTH * bytes;
    }

    /** It writes nothing beside the file, unless a program that has it open keeps changes in a log there. */
    static SqliteFile open(Path file) throws IOException, SQLException {
        long logBytes =
                file.resolveSibling(file.getFileName() + "-wal").toFile().length();
        SQLiteConfig config = new SQLiteConfig();
        config.setReadOnly(true);
        config.setOpenMode(SQLiteOpenMode.OPEN_URI);
        config.enableLoadExtension(false);
        String path = file.toAbsolutePath().toUri().toASCIIString().replaceFirst("^file://(?!/)", "file:////");
        SQLiteConnection connection;
        try {
            connection = (SQLiteConnection)
                    config.createConnection("jdbc:sqlite:" + path + (logBytes > 0 ? "?mode=ro" : "?immutable=1"));
        } catch (SQLException e) {
            if (e instanceof SQLiteException) {
                throw e;
            }
            throw new InputException(
                    file,
                    "SQLite, which reads GeoPackages, cannot be started; it needs a temporary folder from which programs"
                            + " may run, and the Java property org.sqlite.tmpdir names one");
        }
        try (Statement settings = connection.createStatement()) {
            connection.setLimit(SQLiteLimits.SQLITE_LIMIT_LENGTH, LONGEST_VALUE_BYTES);
            settings.execute("pragma trusted_schema = off");
            settings.execute("pragma cell_size_check = on");
            return new SqliteFile(connection, Files.size(file) + logBytes);
        } catch (SQLException | IOException e) {
            connection.close();
            throw e;
        }
    }

    /** Views and virtual tables have no page of their own. */
    boolean isTable(String name) throws SQLException {
        return !texts(
                        "select name from sqlite_schema where name = ?1 collate nocase and type = 'table' and rootpage > 0"
                                + " and sql like 'create table%'"
                                + " and not exists (select 1 from sqlite_schema where name = ?1 collate nocase"
                                + " and sql not like 'create table%')",
                        name)
                .isEmpty();
    }

    /** All of a small table. */
    List<Map<String, Object>> rows(String table) throws SQLException {
        if (!lists.containsKey(table)) {
            List<Map<String, Object>> rows = new ArrayList<>();
            scan(table, MOST_LISTED_ROWS, rows::add);
            lists.put(table, rows);
        }
        return lists.get(table);
    }

    /** Each row has its values by their columns, without those that are null. */
    void forEachRow(String table, Consumer<Map<String, Object>> use) throws SQLException {
        scan(table, Long.MAX_VALUE, use);
    }

    @Override
    public void close() throws SQLException {
        connection.close();
    }

    private void scan(String table, long mostRows, Consumer<Map<String, Object>> use) throws SQLException {
        if (!isTable(table)) {
            throw new SQLException("it has no table " + table);
        }
        List<String> columns = texts("select name from pragma_table_xinfo(?) where hidden = 0", table);
        String query =
                "select " + Lists.join(columns, SqliteFile::quoted, ", ") + " from " + quoted(table) + " not indexed";
        try (Statement statement = connection.createStatement();
                ResultSet found = statement.executeQuery(query)) {
            for (long count = 1; found.next(); count++) {
                Map<String, Object> row = new LinkedHashMap<>();
                bytesLeft -= LEAST_ROW_BYTES + columns.size();
                for (int i = 0; i < columns.size(); i++) {
                    Object value = found.getObject(i + 1);
                    bytesLeft -= value instanceof byte[] blob
                            ? blob.length
                            : value instanceof String text ? text.length() : 0;
                    if (value != null) {
                        row.put(columns.get(i), value);
                    }
                }
                if (bytesLeft < 0 || count > mostRows) {
                    throw new SQLException("the table " + table + " gives more than a file of this size can hold");
                }
                use.accept(row);
            }
        }
    }

    private List<String> texts(String query, String argument) throws SQLException {
        List<String> texts = new ArrayList<>();
        try (PreparedStatement statement = connection.prepareStatement(query)) {
            statement.setString(1, argument);
            try (ResultSet found = statement.executeQuery()) {
                while (found.next()) {
                    texts.add(found.getString(1));
                }
            }
        }
        return texts;
    }

    private static String quoted(String name) {
        return '"' + name.replace("\"", "\"\"") + '"';
    }
}
