<?xml version="1.0" encoding="UTF-8"?>
<!-- Lays out the installation in target/relaylab. Maven calls this, and lends it its properties and class path. -->
<project name="installation" xmlns:if="ant:if">
  <property name="checkout" location="${basedir}/.."/>

  <!--
    Maven never looks again at a release that it has cached, so an author who updates relaylab would keep the old
    API. The repository therefore offers each module as the snapshot "1-SNAPSHOT": whichever 1.x is installed.
  -->
  <tstamp>
    <format property="day" pattern="yyyyMMdd" timezone="UTC" locale="en"/>
    <format property="time" pattern="HHmmss" timezone="UTC" locale="en"/>
  </tstamp>
  <macrodef name="publish">
    <attribute name="module"/>
    <attribute name="jar" default="true"/>
    <sequential>
      <local name="folder"/>
      <local name="file"/>
      <property name="folder" location="${installation}/repository/org/relaylab/@{module}/1-SNAPSHOT"/>
      <property name="file" location="${folder}/@{module}-1-${day}.${time}-1"/>
      <copy file="${checkout}/@{module}/${build.folder}/@{module}-${project.version}.jar" tofile="${file}.jar"
            if:true="@{jar}"/>
      <jar basedir="${checkout}/@{module}/src/main/java" destfile="${file}-sources.jar" if:true="@{jar}"/>
      <copy file="${checkout}/@{module}/${build.folder}/.flattened-pom.xml" tofile="${file}.pom"/>
      <replaceregexp file="${file}.pom" flags="g" encoding="UTF-8"
                     match="(&gt;org.relaylab&lt;/groupId&gt;\s*&lt;artifactId&gt;\S+\s*&lt;version&gt;)[^&lt;]+"
                     replace="\11-SNAPSHOT"/>
      <echoxml file="${folder}/maven-metadata.xml">
        <metadata>
          <groupId>org.relaylab</groupId>
          <artifactId>@{module}</artifactId>
          <version>1-SNAPSHOT</version>
          <versioning>
            <snapshot>
              <timestamp>${day}.${time}</timestamp>
              <buildNumber>1</buildNumber>
            </snapshot>
            <lastUpdated>${day}${time}</lastUpdated>
          </versioning>
        </metadata>
      </echoxml>
      <checksum algorithm="SHA-1" fileext=".sha1">
        <fileset dir="${folder}"/>
      </checksum>
    </sequential>
  </macrodef>

  <target name="publish-plugin">
    <basename property="plugin" file="${basedir}"/>
    <publish module="${plugin}"/>
  </target>

  <target name="lay-out">
    <!-- Files are replaced, not overwritten, so that a run in progress keeps the JARs that it has open. -->
    <delete file="target/fingerprint"/>
    <delete includeemptydirs="true" failonerror="false">
      <fileset dir="${installation}" excludes="plugins/**"/>
    </delete>

    <copy todir="${installation}">
      <fileset dir="src/main/installation"/>
      <fileset file="${checkout}/LICENSE"/>
    </copy>
    <chmod file="${installation}/bin/relaylab" perm="755"/>

    <copy todir="${installation}/lib" flatten="true">
      <file file="${project.build.directory}/distribution-${project.version}.jar"/>
      <restrict>
        <path refid="maven.runtime.classpath"/>
        <name name="*.jar"/>
      </restrict>
    </copy>
    <copy todir="${installation}/lib/plugins" flatten="true">
      <fileset dir="${checkout}" includes="plugins-*/${build.folder}/plugins-*-${project.version}.jar"/>
    </copy>
    <copy todir="${installation}/lib/engines" flatten="true">
      <fileset dir="${checkout}" includes="engine-*/${build.folder}/engine-*-${project.version}.jar"/>
    </copy>

    <publish module="framework-api"/>
    <publish module="framework-files"/>
    <publish module="framework-documents"/>
    <publish module="framework-formulas"/>
    <publish module="framework-search"/>
    <publish module="framework-model"/>
    <publish module="framework-host"/>
    <publish module="framework-results"/>
    <publish module="framework-core"/>
    <publish module="framework-contracts"/>
    <publish module="framework-testkit"/>
    <publish module="bundled-plugins" jar="false"/>
    <subant genericantfile="${ant.file.installation}" target="publish-plugin" inheritall="true">
      <dirset dir="${checkout}" includes="plugins-*">
        <present targetdir="${checkout}">
          <globmapper from="*" to="*/pom.xml"/>
        </present>
      </dirset>
    </subant>

    <exec executable="sh" osfamily="unix" output="target/fingerprint" logError="true" failonerror="true">
      <arg file="src/build/fingerprint"/>
    </exec>
  </target>
</project>
