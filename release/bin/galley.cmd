@echo off
rem Runs Galley.
rem
rem   JAVA_HOME         the Java to use; by default, the one on PATH
rem   GALLEY_JAVA_OPTS  further JVM options, separated by spaces

setlocal DisableDelayedExpansion

rem Searched for by name, because a bare "java" would also be taken from the book's folder.
set "java="
for %%j in (java.exe) do set "java=%%~$PATH:j"
if defined JAVA_HOME set "java=%JAVA_HOME:"=%\bin\java.exe"
if not exist "%java%" goto missing

"%java%" -XX:TieredStopAtLevel=1 %GALLEY_JAVA_OPTS% -jar "%~dp0..\lib\galley.jar" %*
exit /b %ERRORLEVEL%

:missing
>&2 echo galley: error: cannot find java: install a JDK 17 or newer, or set JAVA_HOME to one
exit /b 2
