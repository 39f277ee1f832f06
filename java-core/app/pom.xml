<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.pbfj</groupId>
    <artifactId>pbfj-java</artifactId>
    <version>0.3.0</version>
  </parent>

  <artifactId>pbfj-app</artifactId>
  <name>pbfj app</name>
  <description>The command, its page and the bridge to R</description>

  <properties>
    <!-- No class here is public API. -->
    <maven.javadoc.skip>true</maven.javadoc.skip>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.pbfj</groupId>
      <artifactId>pbfj-stats</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.pbfj</groupId>
      <artifactId>pbfj-core</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>commons-cli</groupId>
      <artifactId>commons-cli</artifactId>
      <version>1.11.0</version>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <executions>
          <execution>
            <id>default-testCompile</id>
            <configuration>
              <compileSourceRoots combine.children="append">
                <root>${project.basedir}/../readers/src/fixtures/java</root>
              </compileSourceRoots>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <!-- The command and the R package's jar. All R packages share one class path, hence the relocation. -->
        <artifactId>maven-shade-plugin</artifactId>
        <executions>
          <execution>
            <goals>
              <goal>shade</goal>
            </goals>
            <configuration>
              <outputFile>${project.build.directory}/pbfj-standalone.jar</outputFile>
              <createDependencyReducedPom>false</createDependencyReducedPom>
              <minimizeJar>true</minimizeJar>
              <relocations>
                <relocation>
                  <pattern>org.apache.commons.math3</pattern>
                  <shadedPattern>org.pbfj.shaded.math3</shadedPattern>
                </relocation>
                <relocation>
                  <pattern>org.apache.commons.csv</pattern>
                  <shadedPattern>org.pbfj.shaded.csv</shadedPattern>
                </relocation>
                <relocation>
                  <pattern>org.apache.commons.cli</pattern>
                  <shadedPattern>org.pbfj.shaded.cli</shadedPattern>
                </relocation>
                <relocation>
                  <pattern>org.jsoup</pattern>
                  <shadedPattern>org.pbfj.shaded.jsoup</shadedPattern>
                </relocation>
                <relocation>
                  <pattern>org.apache.pdfbox</pattern>
                  <shadedPattern>org.pbfj.shaded.pdfbox</shadedPattern>
                </relocation>
                <relocation>
                  <pattern>org.apache.fontbox</pattern>
                  <shadedPattern>org.pbfj.shaded.fontbox</shadedPattern>
                </relocation>
                <relocation>
                  <pattern>org.apache.commons.logging</pattern>
                  <shadedPattern>org.pbfj.shaded.logging</shadedPattern>
                </relocation>
              </relocations>
              <transformers>
                <transformer implementation="org.apache.maven.plugins.shade.resource.ManifestResourceTransformer">
                  <mainClass>org.pbfj.app.command.Command</mainClass>
                  <manifestEntries>
                    <Implementation-Version>${project.version}</Implementation-Version>
                  </manifestEntries>
                </transformer>
                <!-- The libraries keep their licences and notices under the same names. -->
                <transformer implementation="org.apache.maven.plugins.shade.resource.AppendingTransformer">
                  <resource>META-INF/LICENSE</resource>
                </transformer>
                <transformer implementation="org.apache.maven.plugins.shade.resource.AppendingTransformer">
                  <resource>META-INF/LICENSE.txt</resource>
                </transformer>
                <transformer implementation="org.apache.maven.plugins.shade.resource.AppendingTransformer">
                  <resource>META-INF/NOTICE</resource>
                </transformer>
                <transformer implementation="org.apache.maven.plugins.shade.resource.AppendingTransformer">
                  <resource>META-INF/NOTICE.txt</resource>
                </transformer>
              </transformers>
              <filters>
                <filter>
                  <!-- R calls some classes by name, so naming them all keeps them from being minimised away. -->
                  <artifact>org.pbfj:*</artifact>
                  <includes>
                    <include>org/pbfj/**</include>
                  </includes>
                </filter>
                <filter>
                  <artifact>*:*</artifact>
                  <excludes>
                    <exclude>module-info.class</exclude>
                    <exclude>META-INF/DEPENDENCIES</exclude>
                    <exclude>META-INF/MANIFEST.MF</exclude>
                    <exclude>META-INF/maven/**</exclude>
                    <exclude>META-INF/versions/**</exclude>
                    <exclude>assets/**</exclude>
                  </excludes>
                </filter>
                <filter>
                  <!-- PDFBox's parser names its whole document model, which reading never loads. -->
                  <artifact>org.apache.pdfbox:pdfbox</artifact>
                  <excludes>
                    <exclude>org/apache/pdfbox/contentstream/operator/*/*.class</exclude>
                    <exclude>org/apache/pdfbox/pdfwriter/**</exclude>
                    <exclude>org/apache/pdfbox/pdmodel/PD*ContentStream.class</exclude>
                    <exclude>org/apache/pdfbox/pdmodel/common/function/**</exclude>
                    <exclude>org/apache/pdfbox/pdmodel/documentinterchange/**</exclude>
                    <exclude>org/apache/pdfbox/pdmodel/fdf/**</exclude>
                    <exclude>org/apache/pdfbox/pdmodel/fixup/**</exclude>
                    <exclude>org/apache/pdfbox/pdmodel/font/*Embedder.class</exclude>
                    <exclude>org/apache/pdfbox/pdmodel/font/FileSystemFontProvider*</exclude>
                    <exclude>org/apache/pdfbox/pdmodel/font/FontMapperImpl*</exclude>
                    <exclude>org/apache/pdfbox/pdmodel/graphics/**</exclude>
                    <exclude>org/apache/pdfbox/pdmodel/interactive/**</exclude>
                    <exclude>org/apache/pdfbox/rendering/**</exclude>
                    <exclude>org/apache/pdfbox/resources/icc/**</exclude>
                    <exclude>org/apache/pdfbox/resources/text/**</exclude>
                    <exclude>org/apache/pdfbox/resources/ttf/**</exclude>
                    <exclude>org/apache/pdfbox/text/**</exclude>
                  </excludes>
                </filter>
                <filter>
                  <!-- FontBox needs these only to set text, and never to read it. -->
                  <artifact>org.apache.pdfbox:fontbox</artifact>
                  <excludes>
                    <exclude>org/apache/fontbox/ttf/TTFSubsetter*</exclude>
                    <exclude>org/apache/fontbox/ttf/gsub/GsubWorker*</exclude>
                    <exclude>org/apache/fontbox/unicode/**</exclude>
                  </excludes>
                </filter>
                <filter>
                  <!-- jsoup only parses text here, and never fetches a page. -->
                  <artifact>org.jsoup:jsoup</artifact>
                  <excludes>
                    <exclude>org/jsoup/helper/CookieUtil.class</exclude>
                    <exclude>org/jsoup/helper/HttpConnection*</exclude>
                    <exclude>org/jsoup/helper/Url*</exclude>
                    <exclude>org/jsoup/helper/W3CDom*</exclude>
                  </excludes>
                </filter>
              </filters>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <!-- Writes the coverage of the three modules by all their tests to target/site/jacoco-aggregate. -->
      <id>coverage</id>
      <build>
        <plugins>
          <plugin>
            <groupId>org.jacoco</groupId>
            <artifactId>jacoco-maven-plugin</artifactId>
            <executions>
              <execution>
                <id>all-modules</id>
                <phase>verify</phase>
                <goals>
                  <goal>report-aggregate</goal>
                </goals>
                <configuration>
                  <includeCurrentProject>true</includeCurrentProject>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
