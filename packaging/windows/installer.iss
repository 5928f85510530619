; A per-user installer that needs no administrator's rights. Needs Inno Setup 6.3 or newer.
; "python packaging/start.py bundle" compiles it, and gives it the version.

[Setup]
; Never change the id: by it a new version finds the old one.
AppId={{2DC57A67-E762-46BF-84C4-15240B21B56E}
AppName=Foundry Planner
AppVersion={#Version}
AppPublisher=The Foundry Planner authors
VersionInfoVersion={#Version}
PrivilegesRequired=lowest
DefaultDirName={autopf}\Foundry Planner
DisableDirPage=yes
DisableProgramGroupPage=yes
ArchitecturesAllowed=x64compatible
ArchitecturesInstallIn64BitMode=x64compatible
MinVersion=10.0.17763
SourceDir=..\..
OutputDir=dist
SetupIconFile=resources\icon.ico
UninstallDisplayIcon={app}\FoundryPlanner.exe
WizardStyle=modern
SolidCompression=yes

[Languages]
Name: "en"; MessagesFile: "compiler:Default.isl"
Name: "ru"; MessagesFile: "compiler:Languages\Russian.isl"

[Tasks]
Name: "desktopicon"; Description: "{cm:CreateDesktopIcon}"; GroupDescription: "{cm:AdditionalIcons}"

[InstallDelete]
; Libraries of an older version must not mix with the new.
Type: filesandordirs; Name: "{app}\_internal"
Type: filesandordirs; Name: "{app}\licences"

[Files]
Source: "dist\FoundryPlanner\*"; DestDir: "{app}"; Flags: recursesubdirs ignoreversion

[Icons]
Name: "{autoprograms}\Foundry Planner"; Filename: "{app}\FoundryPlanner.exe"
Name: "{autodesktop}\Foundry Planner"; Filename: "{app}\FoundryPlanner.exe"; Tasks: desktopicon

[Run]
Filename: "{app}\FoundryPlanner.exe"; Description: "{cm:LaunchProgram,Foundry Planner}"; Flags: nowait postinstall skipifsilent
