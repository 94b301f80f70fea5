@echo off
rem Runs genehull from this checkout, in any folder. It builds on first use, and after a change.
setlocal
for %%r in ("%~dp0..") do set "GENEHULL_ROOT=%%~fr"
set "BUILD=%GENEHULL_ROOT%\target\launcher"
if not exist "%BUILD%\built" goto build
powershell -NoProfile -Command "$built = (Get-Item -LiteralPath ($env:BUILD + '\built')).LastWriteTime; $all = @(Get-Item -LiteralPath ($env:GENEHULL_ROOT + '\pom.xml')) + @(Get-ChildItem -Recurse -LiteralPath ($env:GENEHULL_ROOT + '\src\main')); if ($all.Where({ $_.LastWriteTime -gt $built })) { exit 1 }"
if not errorlevel 1 goto run

:build
set "JAVAC=javac"
if defined JAVA_HOME set "JAVAC=%JAVA_HOME%\bin\javac"
"%JAVAC%" --release 17 -version >nul 2>&1
if errorlevel 1 goto cannot
echo Building genehull; this takes a minute or two the first time. 1>&2
if exist "%BUILD%" rmdir /s /q "%BUILD%"
call mvn -B -q -f "%GENEHULL_ROOT%\pom.xml" "-Dbuild.folder=%BUILD%" -Dmaven.test.skip=true -Darchive.formats=dir -Darchive.name=app compile jar:jar assembly:single 1>&2
if errorlevel 1 goto cannot
type nul >"%BUILD%\built"

:run
"%BUILD%\app-bin\app\bin\genehull.cmd" %*

:cannot
echo error: genehull could not be built. That needs a JDK, 17 or later, and Maven. 1>&2
exit /b 3
