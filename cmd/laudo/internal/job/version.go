package job

import (
	"runtime/debug"
	"sync"
)

// release is set by the linker in a packaged build.
var release string

// Version names the build: its release, or else the commit it was built from.
var Version = sync.OnceValue(func() string {
	if release != "" {
		return release
	}
	if info, ok := debug.ReadBuildInfo(); ok && info.Main.Version != "" && info.Main.Version != "(devel)" {
		return info.Main.Version
	}
	return "desenvolvimento"
})
