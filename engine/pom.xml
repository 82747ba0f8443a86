<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.reajuste</groupId>
    <artifactId>reajuste</artifactId>
    <version>1.1.0</version>
  </parent>
  <artifactId>reajuste-engine</artifactId>
  <description>Immutable records and the kernel. It knows every mechanism and no country.</description>

  <profiles>
    <!-- Mutation testing: mvn -Pmutation -pl engine test. The report is in target/pit-reports. -->
    <profile>
      <id>mutation</id>
      <build>
        <plugins>
          <plugin>
            <groupId>org.pitest</groupId>
            <artifactId>pitest-maven</artifactId>
            <version>1.30.2</version>
            <configuration>
              <targetClasses>
                <targetClass>org.reajuste.engine.*</targetClass>
              </targetClasses>
              <targetTests>
                <targetTest>org.reajuste.engine.*</targetTest>
              </targetTests>
              <mutationThreshold>85</mutationThreshold>
              <threads>2</threads>
              <outputFormats>
                <outputFormat>HTML</outputFormat>
                <outputFormat>XML</outputFormat>
              </outputFormats>
              <jvmArgs>
                <!-- Each mutant lives too briefly for the optimising compiler to pay. -->
                <jvmArg>-XX:TieredStopAtLevel=1</jvmArg>
                <jvmArg>-XX:+UseSerialGC</jvmArg>
                <jvmArg>-Xmx512m</jvmArg>
                <jvmArg>-Djqwik.database=</jvmArg>
                <!-- No logging, or jqwik prints two lines for each test class. -->
                <jvmArg>-Djava.util.logging.config.file=</jvmArg>
                <jvmArg>-Djqwik.reporting.onlyfailures=true</jvmArg>
                <jvmArg>-Djqwik.shrinking.default=OFF</jvmArg>
              </jvmArgs>
            </configuration>
            <executions>
              <execution>
                <phase>test</phase>
                <goals>
                  <goal>mutationCoverage</goal>
                </goals>
              </execution>
            </executions>
            <dependencies>
              <dependency>
                <groupId>org.pitest</groupId>
                <artifactId>pitest-junit5-plugin</artifactId>
                <version>1.2.3</version>
              </dependency>
            </dependencies>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
