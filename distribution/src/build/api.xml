<?xml version="1.0" encoding="UTF-8"?>
<!-- Gathers the stable classes for StableApiIT, and keeps the released ones in step with a listing that people can review. -->
<project name="api" xmlns:if="ant:if">
  <property name="checkout" location="${basedir}/.."/>

  <target name="gather">
    <delete file="target/public-api.jar"/>
    <zip destfile="target/public-api.jar" filesonly="true" modificationtime="${project.build.outputTimestamp}">
      <zipfileset src="${checkout}/framework-api/target/framework-api-${project.version}.jar" includes="**/*.class"/>
      <zipfileset src="${checkout}/framework-testkit/target/framework-testkit-${project.version}.jar"
                  includes="**/*.class"/>
      <zipfileset src="${checkout}/framework-core/target/framework-core-${project.version}.jar"
                  includes="org/relaylab/*.class"/>
    </zip>
    <copy file="target/public-api.jar" tofile="${api.baseline}.jar" overwrite="true" if:set="freeze"/>

    <pathconvert property="classes" pathsep=" " dirsep=".">
      <sort>
        <zipfileset src="${api.baseline}.jar"/>
      </sort>
      <regexpmapper from=".*:(org.*)\.class" to="\1"/>
    </pathconvert>
    <exec executable="${java.home}/bin/javap" output="target/released.txt" logError="true" failonerror="true">
      <arg line="-protected -constants -cp"/>
      <arg file="${api.baseline}.jar"/>
      <arg line="${classes}"/>
    </exec>
    <replaceregexp file="target/released.txt" flags="gm" replace=""
                   match="^Compiled from .*\R(?:(?!public )[^}]*}\R)?|java\.(?:lang|util)\.(?=[A-Z])"/>
    <copy file="target/released.txt" tofile="${api.baseline}.txt" overwrite="true" if:set="freeze"/>
    <fail message="${api.baseline}.txt does not list the JAR beside it. Renew both: mvn -Dfreeze -DskipTests package">
      <condition>
        <not>
          <filesmatch file1="target/released.txt" file2="${api.baseline}.txt" textfile="true"/>
        </not>
      </condition>
    </fail>
  </target>
</project>
