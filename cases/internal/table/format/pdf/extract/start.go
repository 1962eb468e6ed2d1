package extract

import (
	"context"
	"io"
	"os"
	"path/filepath"
	"runtime"
	"strconv"
	"sync"
	"testing"

	"github.com/klippa-app/go-pdfium"
	"github.com/klippa-app/go-pdfium/webassembly"
	"github.com/tetratelabs/wazero"
	"github.com/tetratelabs/wazero/api"
	"github.com/tetratelabs/wazero/experimental"

	"laudo/cases/internal/datadir"
)

// compiled is PDFium as machine code, made when the first PDF is read.
var compiled = sync.OnceValues(func() (pdfium.Pool, error) { return compile(cacheDir()) })

// cacheDir is where the machine code is kept between runs. Tests share a folder that is not the user's.
func cacheDir() string {
	if testing.Testing() {
		return filepath.Join(os.TempDir(), "laudo-test-pdfium-"+strconv.Itoa(os.Getuid()))
	}
	if dir := datadir.Path(); dir != "" {
		return filepath.Join(dir, "leitor-de-pdf")
	}
	return ""
}

func compile(dir string) (pdfium.Pool, error) {
	config := wazero.NewRuntimeConfig().
		WithCoreFeatures(api.CoreFeaturesV2 | experimental.CoreFeaturesExceptionHandling).
		WithMemoryLimitPages(maxMemory >> 16).
		WithCloseOnContextDone(os.Getenv("NOTERM") == "")
	if cache, err := wazero.NewCompilationCacheWithDir(dir); err == nil {
		config = config.WithCompilationCache(cache)
	}
	return webassembly.Init(webassembly.Config{
		Context:       experimental.WithCompilationWorkers(context.Background(), min(runtime.GOMAXPROCS(0), 4)),
		MaxTotal:      -1,
		RuntimeConfig: config,
		FSConfig:      wazero.NewFSConfig(), // with none, the whole disk is mounted
		Stdout:        io.Discard,
		Stderr:        io.Discard,
	})
}
