<?xml version="1.0" encoding="UTF-8"?>
<!-- Packs the installation for release. -->
<project name="archive">
  <property name="checkout" location="${basedir}/.."/>
  <property name="release" value="relaylab-${project.version}"/>

  <target name="pack">
    <mkdir dir="${installation}/completion"/>
    <java sourcefile="src/build/Completion.java" classpathref="maven.runtime.classpath" fork="true" failonerror="true"
          output="${installation}/completion/relaylab.bash" logError="true"/>

    <delete file="target/${release}.zip"/>
    <zip destfile="target/${release}.zip" modificationtime="${project.build.outputTimestamp}">
      <zipfileset dir="${installation}" prefix="${release}" includes="bin/relaylab" filemode="755"/>
      <!-- A developer's dropped-in plugins are no part of a release. -->
      <zipfileset dir="${installation}" prefix="${release}" excludes="bin/relaylab plugins/** cache/**"/>
      <zipfileset dir="src/main/installation" prefix="${release}" includes="plugins/**"/>
      <zipfileset dir="${checkout}" prefix="${release}" includes="README.md CONTRIBUTING.md CITATION.cff docs/** examples/**"
                  excludes="**/target/** **/results/**"/>
    </zip>
    <delete file="target/${release}.tar.gz"/>
    <tar destfile="target/${release}.tar.gz" compression="gzip" longfile="posix">
      <zipfileset src="target/${release}.zip"/>
    </tar>
  </target>
</project>
