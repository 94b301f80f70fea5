@echo off
rem Starts genehull, with the Java runtime beside it or else with any Java from 17 on.
rem GENEHULL_OPTS gives Java further options.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
set "FIRST=%~1"
set "USUAL="
if not exist "%~dp0..\runtime\bin\java.exe" goto check
set "JAVA=%~dp0..\runtime\bin\java.exe"
rem Such a folder is started with a click.
if not defined FIRST set "USUAL=studio"

:check
rem This option came with Java 17, and older ones refuse it.
"%JAVA%" --enable-native-access=ALL-UNNAMED -version >nul 2>&1
if errorlevel 1 goto nojava

set "TUNING=-XX:TieredStopAtLevel=1"
for %%c in (sweep studio migrate) do if /i "%USUAL%%FIRST%"=="%%c" set "TUNING="
rem The program prints UTF-8. Some languages end the code page's number with a full stop.
set "PAGE="
for /f "tokens=2 delims=:." %%p in ('chcp') do set "PAGE=%%p"
chcp 65001 >nul
"%JAVA%" -XX:+UseSerialGC %TUNING% -Djava.awt.headless=true %GENEHULL_OPTS% -cp "%~dp0..\lib\*" genehull.cli.Main %USUAL%%*
set "STATUS=%ERRORLEVEL%"
if defined PAGE chcp %PAGE% >nul
exit /b %STATUS%

:nojava
echo error: genehull needs Java 17 or later. Install it, or set JAVA_HOME. 1>&2
exit /b 3
