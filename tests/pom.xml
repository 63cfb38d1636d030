<?xml version="1.0" encoding="UTF-8"?>
<project>
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.cierzo</groupId>
    <artifactId>org.cierzo.parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>
  <artifactId>org.cierzo.tests.parent</artifactId>
  <packaging>pom</packaging>

  <modules>
    <module>org.cierzo.testing</module>
  </modules>

  <build>
    <pluginManagement>
      <plugins>
        <plugin>
          <groupId>org.eclipse.tycho</groupId>
          <artifactId>tycho-compiler-plugin</artifactId>
          <configuration>
            <!-- Tests may use the packages that are exported to friends only. -->
            <compilerArgs combine.children="append">
              <arg>-warn:-discouraged</arg>
            </compilerArgs>
          </configuration>
        </plugin>
      </plugins>
    </pluginManagement>
  </build>

  <profiles>
    <!-- Without a lane, both sets are built. -->
    <profile>
      <id>headless</id>
      <activation>
        <property><name>cierzo.lane</name><value>!workbench</value></property>
      </activation>
      <modules>
        <module>org.cierzo.core.tests</module>
        <module>org.cierzo.energy.tests</module>
        <module>org.cierzo.wakes.tests</module>
        <module>org.cierzo.optimizers.tests</module>
        <module>org.cierzo.design.tests</module>
        <module>org.cierzo.network.tests</module>
        <module>org.cierzo.io.tests</module>
        <module>org.cierzo.study.tests</module>
        <module>org.cierzo.hybrid.tests</module>
        <module>org.cierzo.report.tests</module>
        <module>org.cierzo.cli.tests</module>
      </modules>
    </profile>
    <profile>
      <id>workbench</id>
      <activation>
        <property><name>cierzo.lane</name><value>!headless</value></property>
      </activation>
      <modules>
        <module>org.cierzo.ui.map.tests</module>
      </modules>
    </profile>
    <!-- releng/test runs two sets of tests side by side, against the product that it has built. Each has folders of its own. -->
    <profile>
      <id>lane</id>
      <activation>
        <property><name>cierzo.lane</name></property>
      </activation>
      <repositories>
        <repository>
          <id>product</id>
          <layout>p2</layout>
          <url>file:${cierzo.root}/releng/org.cierzo.product/target/repository</url>
        </repository>
      </repositories>
      <build>
        <directory>${project.basedir}/target/${cierzo.lane}</directory>
        <plugins>
          <plugin>
            <groupId>org.eclipse.tycho</groupId>
            <artifactId>tycho-packaging-plugin</artifactId>
            <version>${tycho.version}</version>
            <configuration>
              <!-- Both lanes would write it beside the sources of the bundle that they share. -->
              <skipPomGeneration>true</skipPomGeneration>
            </configuration>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
