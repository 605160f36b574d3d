; The installer, for NSIS 3. freeze.py passes VERSION and NAME. It installs for one user, with no administrator.
; Silently: NAME /S /D=FOLDER, where /D comes last and has no quotes.

Unicode true
RequestExecutionLevel user
ManifestDPIAware true
SetCompressor /SOLID lzma
SetCompressorDictSize 32 ; the two programs hold the same modules

!include FileFunc.nsh
!include LogicLib.nsh
!include MUI2.nsh
!include WinVer.nsh
!include x64.nsh

!define ROOT "..\.."
!define WINDOW "$INSTDIR\ropedesk-gui.exe"
!define CLASSES "Software\Classes"
!define PROJECT "RopeDesk.Project"
!define ENTRY "Software\Microsoft\Windows\CurrentVersion\Uninstall\RopeDesk"

Name "RopeDesk"
OutFile "${ROOT}\dist\${NAME}"
InstallDir "$LOCALAPPDATA\Programs\RopeDesk"
InstallDirRegKey HKCU "${ENTRY}" "InstallLocation"
BrandingText "RopeDesk ${VERSION}"

!define MUI_ICON "${ROOT}\build\icons\ropedesk.ico"
!define MUI_UNICON "${MUI_ICON}"
!define MUI_COMPONENTSPAGE_NODESC
!define MUI_FINISHPAGE_RUN "${WINDOW}"
!insertmacro MUI_PAGE_COMPONENTS
!insertmacro MUI_PAGE_DIRECTORY
!insertmacro MUI_PAGE_INSTFILES
!insertmacro MUI_PAGE_FINISH
!insertmacro MUI_UNPAGE_CONFIRM
!insertmacro MUI_UNPAGE_INSTFILES
!insertmacro MUI_LANGUAGE "English"
!insertmacro MUI_LANGUAGE "Ukrainian"

VIProductVersion "${VERSION}.0"
VIAddVersionKey /LANG=0 "ProductName" "RopeDesk"
VIAddVersionKey /LANG=0 "FileDescription" "RopeDesk setup"
VIAddVersionKey /LANG=0 "ProductVersion" "${VERSION}"
VIAddVersionKey /LANG=0 "FileVersion" "${VERSION}"
VIAddVersionKey /LANG=0 "LegalCopyright" ""

LangString Shortcut ${LANG_ENGLISH} "Desktop shortcut"
LangString Shortcut ${LANG_UKRAINIAN} "Ярлик на робочому столі"
LangString FileType ${LANG_ENGLISH} "RopeDesk project"
LangString FileType ${LANG_UKRAINIAN} "Проєкт RopeDesk"
LangString TooOld ${LANG_ENGLISH} "RopeDesk needs 64-bit Windows 10 (1809) or later."
LangString TooOld ${LANG_UKRAINIAN} "RopeDesk потребує 64-розрядної Windows 10 (1809) або новішої."
LangString Running ${LANG_ENGLISH} "RopeDesk is running. Save your work, close it, and try again."
LangString Running ${LANG_UKRAINIAN} "RopeDesk запущено. Збережіть роботу, закрийте програму та повторіть спробу."
LangString Taken ${LANG_ENGLISH} "$INSTDIR holds another program. Choose another folder."
LangString Taken ${LANG_UKRAINIAN} "У теці $INSTDIR є інша програма. Виберіть іншу теку."

; Windows lets nobody write to a program that runs. Its libraries must not be taken from under unsaved work.
!macro RequireClosed program
    ${DoWhile} ${FileExists} "$INSTDIR\${program}"
        ClearErrors
        FileOpen $0 "$INSTDIR\${program}" a
        ${IfNot} ${Errors}
            FileClose $0
            ${Break}
        ${EndIf}
        ${IfNot} ${Cmd} `MessageBox MB_RETRYCANCEL|MB_ICONEXCLAMATION "$(Running)" /SD IDCANCEL IDRETRY`
            Abort
        ${EndIf}
    ${Loop}
!macroend

!macro RemoveLibraries
    !insertmacro RequireClosed "ropedesk-gui.exe"
    !insertmacro RequireClosed "ropedesk.exe"
    RMDir /r "$INSTDIR\_internal"
!macroend

Function .onInit
    ${IfNot} ${RunningX64}
    ${OrIfNot} ${AtLeastBuild} 17763
        MessageBox MB_ICONSTOP "$(TooOld)" /SD IDOK
        Abort
    ${EndIf}
FunctionEnd

Section "RopeDesk"
    SectionIn RO
    ; Every program that PyInstaller makes has a folder of this name.
    ${If} ${FileExists} "$INSTDIR\_internal\*"
    ${AndIfNot} ${FileExists} "$INSTDIR\ropedesk.exe"
    ${AndIfNot} ${FileExists} "$INSTDIR\ropedesk-gui.exe"
        MessageBox MB_ICONSTOP "$(Taken)" /SD IDOK
        Abort
    ${EndIf}
    !insertmacro RemoveLibraries ; an older version's must not be loaded with the new ones
    SetOutPath "$INSTDIR"
    File /r "${ROOT}\dist\ropedesk\*"
    WriteUninstaller "$INSTDIR\uninstall.exe"

    SetOutPath "$DOCUMENTS" ; where the shortcuts start, so that projects are not saved among the program's files
    CreateShortcut "$SMPROGRAMS\RopeDesk.lnk" "${WINDOW}"

    WriteRegStr HKCU "${CLASSES}\.ropedesk" "" "${PROJECT}"
    WriteRegStr HKCU "${CLASSES}\${PROJECT}" "" "$(FileType)"
    WriteRegStr HKCU "${CLASSES}\${PROJECT}\DefaultIcon" "" "${WINDOW},0"
    WriteRegStr HKCU "${CLASSES}\${PROJECT}\shell\open\command" "" '"${WINDOW}" "%1"'
    ${RefreshShellIcons}

    WriteRegStr HKCU "${ENTRY}" "DisplayName" "RopeDesk"
    WriteRegStr HKCU "${ENTRY}" "DisplayVersion" "${VERSION}"
    WriteRegStr HKCU "${ENTRY}" "DisplayIcon" "${WINDOW}"
    WriteRegStr HKCU "${ENTRY}" "InstallLocation" "$INSTDIR"
    WriteRegStr HKCU "${ENTRY}" "UninstallString" '"$INSTDIR\uninstall.exe"'
    WriteRegStr HKCU "${ENTRY}" "QuietUninstallString" '"$INSTDIR\uninstall.exe" /S'
    WriteRegDWORD HKCU "${ENTRY}" "NoModify" 1
    WriteRegDWORD HKCU "${ENTRY}" "NoRepair" 1
    SectionGetSize 0 $0
    WriteRegDWORD HKCU "${ENTRY}" "EstimatedSize" $0
SectionEnd

Section /o "$(Shortcut)"
    CreateShortcut "$DESKTOP\RopeDesk.lnk" "${WINDOW}"
SectionEnd

; Only what was installed goes: the user's files stay, even in this folder, and so do the settings.
Section "Uninstall"
    !insertmacro RemoveLibraries
    Delete "${WINDOW}"
    Delete "$INSTDIR\ropedesk.exe"
    Delete "$INSTDIR\README.txt"
    Delete "$INSTDIR\THIRD-PARTY-NOTICES.txt"
    Delete "$INSTDIR\uninstall.exe"
    RMDir "$INSTDIR"

    ; A later copy, in another folder, has taken over the shortcuts and the file type.
    ReadRegStr $0 HKCU "${ENTRY}" "InstallLocation"
    ${If} $0 != $INSTDIR
        Return
    ${EndIf}
    Delete "$SMPROGRAMS\RopeDesk.lnk"
    Delete "$DESKTOP\RopeDesk.lnk"
    ReadRegStr $0 HKCU "${CLASSES}\.ropedesk" ""
    ${If} $0 == "${PROJECT}"
        DeleteRegValue HKCU "${CLASSES}\.ropedesk" ""
        DeleteRegKey /ifempty HKCU "${CLASSES}\.ropedesk"
    ${EndIf}
    DeleteRegKey HKCU "${CLASSES}\${PROJECT}"
    ${RefreshShellIcons}
    DeleteRegKey HKCU "${ENTRY}"
SectionEnd
