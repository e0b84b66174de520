<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>mountaintour</groupId>
    <artifactId>mountain-tour</artifactId>
    <version>${revision}</version>
  </parent>

  <artifactId>mountain-tour-application</artifactId>
  <name>Mountain Tour application</name>

  <properties>
    <module.name>mountaintour.application</module.name>
    <supported.api>mountaintour/application/*.java,**/port/*/*.java,**/BlockIds.java,**/UseCases.java</supported.api>
  </properties>

  <dependencies>
    <dependency>
      <groupId>mountaintour</groupId>
      <artifactId>mountain-tour-domain</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-api</artifactId>
    </dependency>
    <dependency>
      <groupId>org.mockito</groupId>
      <artifactId>mockito-core</artifactId>
    </dependency>
  </dependencies>

  <build>
    <resources>
      <resource>
        <directory>src/main/resources</directory>
        <filtering>true</filtering>
      </resource>
    </resources>
    <plugins>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <executions>
          <execution>
            <id>contracts</id>
            <goals>
              <goal>test-jar</goal>
            </goals>
            <configuration>
              <!-- The quick build compiles no tests, but adapters-file must still resolve this jar. -->
              <skip>false</skip>
              <includes>
                <include>mountaintour/application/contract/**</include>
              </includes>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <id>full</id>
      <activation>
        <property>
          <name>!quick</name>
        </property>
      </activation>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-javadoc-plugin</artifactId>
            <configuration>
              <!-- The one port that is not supported API. -->
              <sourceFileExcludes>**/FeedEditor.java</sourceFileExcludes>
            </configuration>
          </plugin>
          <plugin>
            <artifactId>maven-source-plugin</artifactId>
            <executions>
              <execution>
                <id>contracts</id>
                <goals>
                  <goal>test-jar-no-fork</goal>
                </goals>
                <configuration>
                  <includes>
                    <include>mountaintour/application/contract/**</include>
                  </includes>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
