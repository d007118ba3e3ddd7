<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.galley</groupId>
    <artifactId>galley-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>galley-web</artifactId>
  <name>Galley web</name>
  <description>The theme, its templates and the live client</description>

  <properties>
    <lint.skip>true</lint.skip>
    <!-- The npm build writes every resource, and there is no Java here. -->
    <maven.resources.skip>true</maven.resources.skip>
    <maven.main.skip>true</maven.main.skip>
  </properties>

  <build>
    <plugins>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>exec-maven-plugin</artifactId>
        <executions>
          <execution>
            <id>bundle</id>
            <phase>generate-resources</phase>
            <goals>
              <goal>exec</goal>
            </goals>
            <configuration>
              <executable>node</executable>
              <arguments>
                <argument>build/main.js</argument>
              </arguments>
            </configuration>
          </execution>
          <execution>
            <id>check</id>
            <phase>test</phase>
            <goals>
              <goal>exec</goal>
            </goals>
            <configuration>
              <skip>${lint.skip}</skip>
              <executable>npm</executable>
              <arguments>
                <argument>run</argument>
                <argument>--silent</argument>
                <argument>check</argument>
              </arguments>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <!-- Maven Central asks for a sources jar and a Javadoc jar, even of a module without Java. -->
    <profile>
      <id>release</id>
      <activation>
        <property>
          <name>!jarOnly</name>
        </property>
      </activation>
      <build>
        <plugins>
          <plugin>
            <groupId>org.apache.maven.plugins</groupId>
            <artifactId>maven-jar-plugin</artifactId>
            <executions>
              <execution>
                <id>sources</id>
                <goals>
                  <goal>jar</goal>
                </goals>
                <configuration>
                  <classifier>sources</classifier>
                  <classesDirectory>${project.basedir}</classesDirectory>
                  <excludes>
                    <exclude>node_modules/**</exclude>
                    <exclude>target/**</exclude>
                    <exclude>.*</exclude>
                  </excludes>
                </configuration>
              </execution>
              <execution>
                <id>javadoc</id>
                <goals>
                  <goal>jar</goal>
                </goals>
                <configuration>
                  <classifier>javadoc</classifier>
                  <classesDirectory>${project.basedir}/../release/web-javadoc</classesDirectory>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>

    <!-- mvn -Plint test: Biome and the type checker. -->
    <profile>
      <id>lint</id>
      <properties>
        <lint.skip>false</lint.skip>
      </properties>
    </profile>
  </profiles>
</project>
