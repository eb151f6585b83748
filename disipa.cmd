@echo off
rem The launcher for Windows, in the zip that the build makes. DISIPA_JAVA_OPTIONS adds options for the JVM.
setlocal
set "java=java"
if defined JAVA_HOME set "java=%JAVA_HOME%\bin\java"
set "jar=%~dp0lib\disipa.jar"
if not exist "%jar%" set "jar=%~dp0target\disipa.jar"

rem A JVM that cannot start exits with 1, which here would mean a design that failed.
"%java%" %DISIPA_JAVA_OPTIONS% -jar "%jar%" --version >nul 2>&1
if errorlevel 1 (
  echo disipa: the program does not start. Install Java 17 or later, and check JAVA_HOME and DISIPA_JAVA_OPTIONS. 1>&2
  exit /b 3
)

"%java%" --add-modules=jdk.incubator.vector -XX:+UseSerialGC -Xms256m -Xlog:disable %DISIPA_JAVA_OPTIONS% -jar "%jar%" %*
exit /b %errorlevel%
