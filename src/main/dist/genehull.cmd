@echo off
rem Starts genehull. Needs only Java 17 or later; GENEHULL_OPTS gives it further options.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
set "TUNING=-XX:TieredStopAtLevel=1"
for %%c in (sweep studio migrate) do if /i "%~1"=="%%c" set "TUNING="
rem The program prints UTF-8.
chcp 65001 >nul
"%JAVA%" -XX:+UseSerialGC %TUNING% -Djava.awt.headless=true %GENEHULL_OPTS% -cp "%~dp0..\lib\*" genehull.cli.Main %*
exit /b %ERRORLEVEL%
