package extract

import (
	"fmt"
	"hash/crc32"
	"io"
	"os"
	"path/filepath"
	"time"
)

// wazero checks the machine code in its cache and not the tables around it, and a wrong table
// would crash the program. So each entry has a seal beside it, with the checksum of all of it.
const sealSuffix = ".crc"

// cacheFiles lists what is in the folders that wazero makes within dir.
func cacheFiles(dir string) (paths []string) {
	folders, _ := os.ReadDir(dir) // what cannot be listed is not used either
	for _, folder := range folders {
		if ours, _ := filepath.Match("wazero-*", folder.Name()); ours {
			files, _ := os.ReadDir(filepath.Join(dir, folder.Name()))
			for _, file := range files {
				paths = append(paths, filepath.Join(dir, folder.Name(), file.Name()))
			}
		}
	}
	return paths
}

// isEntry tells compiled code from seals and from files being written.
func isEntry(path string) bool { return filepath.Ext(path) == "" }

func checksum(path string) string {
	file, err := os.Open(path)
	if err != nil {
		return ""
	}
	defer file.Close()
	sum := crc32.NewIEEE()
	size, _ := io.Copy(sum, file) // a short read gives another checksum
	return fmt.Sprintf("%d %08x\n", size, sum.Sum32())
}

func drop(entry string) bool {
	if err := os.Remove(entry); err != nil && !os.IsNotExist(err) {
		return false
	}
	_ = os.Remove(entry + sealSuffix)
	return true
}

// dropDamaged removes the entries that do not match their seals, and reports whether none is left.
func dropDamaged(dir string) (sound bool) {
	sound = true
	for _, path := range cacheFiles(dir) {
		if seal, err := os.ReadFile(path + sealSuffix); err == nil && string(seal) != checksum(path) {
			sound = drop(path) && sound
		}
	}
	return sound
}

func dropAll(dir string) {
	for _, path := range cacheFiles(dir) {
		if isEntry(path) {
			drop(path)
		}
	}
}

// sealNew seals the entries that have just been written, and reports whether there was one. It then removes
// what older versions and interrupted runs have left. Should two processes cross, the worst is one more compilation.
func sealNew(dir string) (sealed bool) {
	paths := cacheFiles(dir)
	for _, path := range paths {
		if _, err := os.Stat(path + sealSuffix); isEntry(path) && err != nil {
			sealed = os.WriteFile(path+sealSuffix, []byte(checksum(path)), 0o600) == nil || sealed
		}
	}
	for _, path := range paths {
		if info, err := os.Stat(path); sealed && err == nil && time.Since(info.ModTime()) > 30*24*time.Hour {
			drop(path)
		}
	}
	return sealed
}
