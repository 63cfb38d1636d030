<?xml version="1.0" encoding="UTF-8"?>
<!-- Both lanes of releng/test build this bundle, and the first to end would delete a generated POM under the other. -->
<project>
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.cierzo</groupId>
    <artifactId>org.cierzo.tests.parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>
  <artifactId>org.cierzo.testing</artifactId>
  <packaging>eclipse-plugin</packaging>
</project>
