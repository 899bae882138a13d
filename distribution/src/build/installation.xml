<?xml version="1.0" encoding="UTF-8"?>
<!-- Lays out the installation in target/relaylab. Maven calls this, and lends it its properties and class path. -->
<project name="installation">
  <property name="checkout" location="${basedir}/.."/>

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

    <exec executable="sh" osfamily="unix" output="target/fingerprint" logError="true" failonerror="true">
      <arg file="src/build/fingerprint"/>
    </exec>
  </target>
</project>
