@echo off
rem Runs webpanel from an unpacked archive.
rem WEBPANEL_JAVA_OPTIONS passes options to Java, such as -Xmx4g.
rem No path is expanded inside brackets, which the one in "Program Files (x86)" would close.
setlocal EnableExtensions DisableDelayedExpansion
set "WEBPANEL_LIB=%~dp0..\lib"
if not exist "%WEBPANEL_LIB%\webpanel.jar" goto no_jar

set "JAVA=java.exe"
if not defined JAVA_HOME goto check_version
set "JAVA=%JAVA_HOME:"=%"
set "JAVA=%JAVA%\bin\java.exe"

:check_version
"%JAVA%" -fullversion >nul 2>&1
if not "%ERRORLEVEL%"=="0" goto no_java
rem Java 8 and older refuse this option, and later ones print a line such as: openjdk 17.0.15+6
set "MAJOR=8"
for /f "tokens=2 delims=.+- " %%v in ('call "%%JAVA%%" --full-version 2^>nul') do set "MAJOR=%%v"
if %MAJOR% LSS 17 goto old_java

rem The user's own options for Java lose their quotes here, so that they can be searched within quotes.
set "CHOSEN=-"
if defined JAVA_TOOL_OPTIONS set "CHOSEN=%CHOSEN% %JAVA_TOOL_OPTIONS:"=%"
if defined JDK_JAVA_OPTIONS set "CHOSEN=%CHOSEN% %JDK_JAVA_OPTIONS:"=%"
if defined _JAVA_OPTIONS set "CHOSEN=%CHOSEN% %_JAVA_OPTIONS:"=%"
if defined WEBPANEL_JAVA_OPTIONS set "CHOSEN=%CHOSEN% %WEBPANEL_JAVA_OPTIONS:"=%"

set "TUNING="
set "COMMAND=%~1"
for /f "usebackq eol=# tokens=1,2,*" %%a in ("%WEBPANEL_LIB%\java-options") do call :tune "%%a" "%%b" "%%c"

"%JAVA%" %TUNING% %WEBPANEL_JAVA_OPTIONS% -jar "%WEBPANEL_LIB%\webpanel.jar" %*
exit /b %ERRORLEVEL%

rem Takes the three parts of a line of java-options, and adds its options to TUNING if they apply.
:tune
set "APPLIES="
for %%c in (%~1) do call :is_for %%c
if not "%~2"=="-" for %%w in (%~2) do call :unless %%w
if defined APPLIES set "TUNING=%TUNING% %~3"
exit /b

:is_for
if "%~1"=="all" set "APPLIES=yes"
if "%~1"=="%COMMAND%" set "APPLIES=yes"
exit /b

:unless
call set "REST=%%CHOSEN:%~1=%%"
if not "%REST%"=="%CHOSEN%" set "APPLIES="
exit /b

:no_jar
>&2 echo error: cannot find "%WEBPANEL_LIB%\webpanel.jar". Unpack the whole archive, and keep its folders together.
exit /b 2

:no_java
>&2 echo error: cannot find "%JAVA%". Install Java, version 17 or later, or set JAVA_HOME to one.
exit /b 2

:old_java
>&2 echo error: "%JAVA%" is too old. Install Java, version 17 or later, or set JAVA_HOME to one.
exit /b 2
