@echo off
rem Runs Corridor from its unpacked archive.
setlocal
set "java=java.exe"
if defined JAVA_HOME set "java=%JAVA_HOME:"=%\bin\java.exe"
if defined JAVA_HOME if exist "%java%" goto run
if not defined JAVA_HOME where /q java.exe && goto run
echo error: Corridor needs Java 17 or later, on the PATH or in JAVA_HOME 1>&2
exit /b 1

:run
"%java%" --enable-native-access=ALL-UNNAMED -Dcorridor.launcher %JAVA_OPTS% -classpath "%~dp0..\lib\*" dev.corridor.cli.internal.Main %*
exit /b %ERRORLEVEL%
