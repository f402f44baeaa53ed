#!/usr/bin/env bash
# Installs or unpacks each package in dist/ as a user would, and starts it with --doctor.
# It changes the system that it runs on, so it is meant for the build workflow's throwaway machines.
set -euo pipefail
shopt -s failglob
cd "$(dirname "$0")/../dist"
mkdir -p reports

# A package passes only if it ends with 0 and has written its report.
doctor() {
  local report="$PWD/reports/$1.txt" status=0
  shift
  if command -v cygpath >/dev/null; then report=$(cygpath -m "$report"); fi
  rm -f "$report"
  "$@" --doctor "--report=$report" >/dev/null || status=$?
  cat "$report" && return "$status"
}

case "$(uname -s)" in
Linux)
  sudo apt-get update
  sudo apt-get install -y ./Shuntplan-*.deb libfuse2t64
  # As Ubuntu 24.04 is delivered. Only the .deb brings the profile that lets the sandbox work there.
  sudo sysctl kernel.apparmor_restrict_unprivileged_userns=1
  doctor deb xvfb-run -a shuntplan

  # The other two are for systems without that restriction.
  sudo sysctl kernel.apparmor_restrict_unprivileged_userns=0
  chmod +x Shuntplan-*.AppImage
  doctor appimage xvfb-run -a ./Shuntplan-*.AppImage
  mkdir -p unpacked
  tar -xzf Shuntplan-*.tar.gz -C unpacked --strip-components=1
  doctor tar xvfb-run -a unpacked/shuntplan
  ;;
Darwin)
  # Apple silicon runs the Intel package through Rosetta.
  arch -x86_64 /usr/bin/true || sudo softwareupdate --install-rosetta --agree-to-license
  for image in Shuntplan-*.dmg; do
    name=${image%.dmg}
    hdiutil attach "$image" -nobrowse -mountpoint "$PWD/mounted"
    ditto mounted/Shuntplan.app "unpacked/$name/Shuntplan.app"
    hdiutil detach "$PWD/mounted"
    doctor "$name" "unpacked/$name/Shuntplan.app/Contents/MacOS/Shuntplan"
  done
  ;;
*)
  # Git's shell would take /S for a path.
  env MSYS_NO_PATHCONV=1 ./Shuntplan-*-setup.exe /S
  doctor setup "$(cygpath "$LOCALAPPDATA")/Programs/shuntplan/Shuntplan.exe"

  # Two at once, since neither may delete the other's files.
  doctor portable-1 ./Shuntplan-*-portable.exe &
  first=$!
  doctor portable-2 ./Shuntplan-*-portable.exe
  wait "$first"
  ;;
esac
