; Inno Setup 6.3 or later. `python packaging/dev.py build --installer` compiles this, and passes Version.
#define Root SourcePath + "\..\.."

[Setup]
AppId=RopeDesk
AppName=RopeDesk
AppVersion={#Version}
VersionInfoVersion={#Version}
; For the current user only, so {autopf} is under %LOCALAPPDATA% and no administrator is needed.
PrivilegesRequired=lowest
DefaultDirName={autopf}\RopeDesk
DisableProgramGroupPage=yes
ArchitecturesAllowed=x64compatible
ArchitecturesInstallIn64BitMode=x64compatible
MinVersion=10.0.17763
ChangesAssociations=yes
SetupIconFile={#Root}\build\icons\ropedesk.ico
UninstallDisplayIcon={app}\ropedesk-gui.exe
OutputDir={#Root}\dist
SolidCompression=yes
WizardStyle=modern

[Languages]
Name: "en"; MessagesFile: "compiler:Default.isl"
Name: "uk"; MessagesFile: "compiler:Languages\Ukrainian.isl"

[Tasks]
Name: "desktopicon"; Description: "{cm:CreateDesktopIcon}"; Flags: unchecked

[InstallDelete]
; An older version's libraries must not be loaded with the new ones.
Type: filesandordirs; Name: "{app}\_internal"

[Files]
Source: "{#Root}\dist\ropedesk\*"; DestDir: "{app}"; Flags: recursesubdirs ignoreversion

[Icons]
Name: "{autoprograms}\RopeDesk"; Filename: "{app}\ropedesk-gui.exe"
Name: "{autodesktop}\RopeDesk"; Filename: "{app}\ropedesk-gui.exe"; Tasks: desktopicon

[Registry]
Root: HKCU; Subkey: "Software\Classes\.ropedesk"; ValueType: string; ValueData: "RopeDesk.Project"; Flags: uninsdeletevalue uninsdeletekeyifempty
Root: HKCU; Subkey: "Software\Classes\RopeDesk.Project"; ValueType: string; ValueData: "RopeDesk project"; Flags: uninsdeletekey
Root: HKCU; Subkey: "Software\Classes\RopeDesk.Project\DefaultIcon"; ValueType: string; ValueData: "{app}\ropedesk-gui.exe,0"
Root: HKCU; Subkey: "Software\Classes\RopeDesk.Project\shell\open\command"; ValueType: string; ValueData: """{app}\ropedesk-gui.exe"" ""%1"""

[Run]
Filename: "{app}\ropedesk-gui.exe"; Description: "{cm:LaunchProgram,RopeDesk}"; Flags: nowait postinstall skipifsilent
