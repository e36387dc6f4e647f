<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.pagestore</groupId>
    <artifactId>pagestore-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>pagestore-web</artifactId>
  <name>Pagestore web</name>
  <description>Serves pages as a dashboard, alone or as a servlet.</description>

  <properties>
    <jetty.version>12.1.15</jetty.version>
    <tomcat-10.version>10.1.59</tomcat-10.version>
    <tomcat-11.version>11.0.29</tomcat-11.version>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.pagestore</groupId>
      <artifactId>pagestore-runtime</artifactId>
    </dependency>
    <!-- The streaming core alone: it switches on nothing in an application that uses Jackson 3. -->
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-core</artifactId>
      <version>2.23.0</version>
    </dependency>
    <!-- For DashboardServer. It also brings the Servlet and WebSocket APIs, so that one exclusion
         leaves both to an application's own container. -->
    <dependency>
      <groupId>org.eclipse.jetty.ee10.websocket</groupId>
      <artifactId>jetty-ee10-websocket-jakarta-server</artifactId>
      <version>${jetty.version}</version>
      <exclusions>
        <!-- Nothing is found by scanning. -->
        <exclusion>
          <groupId>org.eclipse.jetty.ee10</groupId>
          <artifactId>jetty-ee10-annotations</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>org.webjars.npm</groupId>
      <artifactId>echarts</artifactId>
      <version>5.3.1</version>
      <scope>runtime</scope>
      <!-- The one file that is served has them built in. -->
      <exclusions>
        <exclusion>
          <groupId>*</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>

    <!-- Only so that the reactor builds the processor first. -->
    <dependency>
      <groupId>dev.pagestore</groupId>
      <artifactId>pagestore-processor</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.tngtech.archunit</groupId>
      <artifactId>archunit</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.apache.tomcat.embed</groupId>
      <artifactId>tomcat-embed-websocket</artifactId>
      <version>${tomcat-10.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <configuration>
          <parameters>true</parameters>
          <annotationProcessorPaths combine.children="append">
            <path>
              <groupId>dev.pagestore</groupId>
              <artifactId>pagestore-processor</artifactId>
              <version>${project.version}</version>
            </path>
          </annotationProcessorPaths>
        </configuration>
      </plugin>
      <!-- The servlet is tested in each container, with no other on the class path. -->
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <executions>
          <execution>
            <id>default-test</id>
            <configuration>
              <classpathDependencyExcludes>org.apache.tomcat*:*</classpathDependencyExcludes>
            </configuration>
          </execution>
          <execution>
            <id>tomcat-10</id>
            <goals>
              <goal>test</goal>
            </goals>
            <configuration>
              <groups>container</groups>
              <!-- What differs between versions; the rest runs on Tomcat 11 alone. -->
              <includes>**/ContainerTest.java</includes>
              <reportNameSuffix>tomcat-10</reportNameSuffix>
              <classpathDependencyExcludes>org.eclipse.jetty*:*,jakarta.*:*</classpathDependencyExcludes>
              <systemPropertyVariables>
                <container>Apache Tomcat/${tomcat-10.version}</container>
              </systemPropertyVariables>
            </configuration>
          </execution>
          <execution>
            <id>tomcat-11</id>
            <goals>
              <goal>test</goal>
            </goals>
            <configuration>
              <groups>container</groups>
              <reportNameSuffix>tomcat-11</reportNameSuffix>
              <classpathDependencyExcludes>org.eclipse.jetty*:*,jakarta.*:*,org.apache.tomcat*:*</classpathDependencyExcludes>
              <additionalClasspathDependencies>
                <dependency>
                  <groupId>org.apache.tomcat.embed</groupId>
                  <artifactId>tomcat-embed-websocket</artifactId>
                  <version>${tomcat-11.version}</version>
                </dependency>
              </additionalClasspathDependencies>
              <systemPropertyVariables>
                <container>Apache Tomcat/${tomcat-11.version}</container>
              </systemPropertyVariables>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <archive>
            <addMavenDescriptor>false</addMavenDescriptor>
            <manifestEntries>
              <Automatic-Module-Name>dev.pagestore.web</Automatic-Module-Name>
            </manifestEntries>
          </archive>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-source-plugin</artifactId>
      </plugin>
      <plugin>
        <artifactId>maven-javadoc-plugin</artifactId>
        <configuration>
          <excludePackageNames>dev.pagestore.web.internal.*</excludePackageNames>
          <legacyMode>true</legacyMode>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
