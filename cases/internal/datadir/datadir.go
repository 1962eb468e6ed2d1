// Package datadir finds the folder in which the program keeps a user's data.
package datadir

import (
	"os"
	"path/filepath"
	"runtime"
)

// Path is LAUDO_DADOS, or else the system's place for a program's data. It is empty if the user has no home.
func Path() string {
	if dir := os.Getenv("LAUDO_DADOS"); dir != "" {
		return dir
	}
	if runtime.GOOS == "windows" || runtime.GOOS == "darwin" {
		base, err := os.UserConfigDir() // %AppData%, ~/Library/Application Support
		if err != nil {
			return ""
		}
		return filepath.Join(base, "laudo")
	}
	if base := os.Getenv("XDG_DATA_HOME"); filepath.IsAbs(base) {
		return filepath.Join(base, "laudo")
	}
	home, err := os.UserHomeDir()
	if err != nil {
		return ""
	}
	return filepath.Join(home, ".local", "share", "laudo")
}
