@echo off
rem Runs Cierzo from the folder that it was unpacked to.
setlocal
set "root=%~dp0"
set "java=java"
if defined JAVA_HOME set "java=%JAVA_HOME%\bin\java"

rem Java 16 and earlier do not know this option.
"%java%" --enable-native-access=ALL-UNNAMED -version >nul 2>&1
if errorlevel 1 (
  echo cierzo: Java 17 or later is needed. Install it, or set JAVA_HOME 1>&2
  exit /b 1
)

rem With no command, or with just a file, open the workbench.
set "application=cli"
if "%~1"=="" set "application=ui"
if "%~2"=="" if not "%~x1"=="" set "application=ui"

"%java%" "@%root%java.options" %CIERZO_JAVA_OPTS% -jar "%root%cierzo.jar" -application org.cierzo.%application%.application %*
exit /b %errorlevel%
