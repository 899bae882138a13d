@echo off
rem Starts relaylab. It reads JAVA_HOME, JAVA_OPTS, RELAYLAB_JAVA_OPTS and RELAYLAB_PLUGINS.
setlocal DisableDelayedExpansion
for %%I in ("%~dp0..") do set "installation=%%~fI"

set "java=java"
if defined JAVA_HOME set "java=%JAVA_HOME:"=%\bin\java.exe"
rem This option came with Java 17, so an older Java refuses it.
"%java%" --enable-native-access=ALL-UNNAMED -version >nul 2>&1
if errorlevel 1 goto noJava

set "plugins="
if defined RELAYLAB_PLUGINS set plugins="-Drelaylab.plugins=%RELAYLAB_PLUGINS%"

rem relaylab writes UTF-8, so the console reads that for as long as it runs.
for /f "tokens=2 delims=:." %%P in ('chcp ^<nul') do set "codePage=%%P"
chcp 65001 <nul >nul 2>&1

"%java%" "@%installation%\lib\jvm.options" ^
  "-Drelaylab.home=%installation%" %plugins% %JAVA_OPTS% %RELAYLAB_JAVA_OPTS% ^
  -cp "%installation%\lib\*" org.relaylab.cli.Main %*
set "status=%ERRORLEVEL%"
chcp %codePage% <nul >nul 2>&1
exit /b %status%

:noJava
echo relaylab: it needs Java 17 or later. Install it, or point JAVA_HOME at it. 1>&2
exit /b 2
