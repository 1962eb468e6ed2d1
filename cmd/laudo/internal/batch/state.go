package batch

import (
	"crypto/sha256"
	"encoding/hex"
	"encoding/json"
	"fmt"
	"io"
	"io/fs"
	"os"
	"strings"
	"sync"

	"laudo/cases"
	"laudo/cases/indices"
	"laudo/cmd/laudo/internal/job"
	"laudo/engine/fault"
	"laudo/report/xlsx"
)

// stateFile, in the output folder, tells what each document was made from.
const stateFile = ".laudo-lote"

// state is what earlier batches left in a folder. Losing it only costs time.
type state struct {
	mu    sync.Mutex
	Cases map[string]*entry // by name
	Files map[string]string // the digest of each file as it was written
}

// entry is a case that was done. It is not changed once stored.
type entry struct {
	Key string // the digest of all but the tables
	// Origin is the digest of where the case was read from, which only its warnings show.
	Origin   string
	Tables   []tableRead `json:",omitempty"`
	Formats  []job.Format
	Warnings fault.List `json:",omitempty"`
	Result   *xlsx.BatchResult
}

type tableRead struct {
	Name   string
	Limit  int64
	Digest string
}

func loadState(path string) *state {
	s := &state{}
	if data, err := os.ReadFile(path); err != nil || json.Unmarshal(data, s) != nil || s.Cases == nil || s.Files == nil {
		return &state{Cases: map[string]*entry{}, Files: map[string]string{}}
	}
	return s
}

func (s *state) encode() ([]byte, error) {
	s.mu.Lock()
	defer s.mu.Unlock()
	return json.Marshal(s)
}

func (s *state) entry(name string) *entry {
	s.mu.Lock()
	defer s.mu.Unlock()
	return s.Cases[name]
}

func (s *state) setEntry(name string, e *entry) {
	s.mu.Lock()
	defer s.mu.Unlock()
	s.Cases[name] = e
}

// wrote reports whether a file's content is the one that a batch gave it.
func (s *state) wrote(file, digest string) bool {
	s.mu.Lock()
	defer s.mu.Unlock()
	return digest != "" && s.Files[file] == digest
}

func (s *state) setFile(file, digest string) {
	s.mu.Lock()
	defer s.mu.Unlock()
	s.Files[file] = digest
}

func digest(data []byte) string {
	sum := sha256.Sum256(data)
	return hex.EncodeToString(sum[:])
}

// fileDigest is empty for what is not a file that can be read.
func fileDigest(path string) string {
	if info, err := os.Stat(path); err != nil || !info.Mode().IsRegular() {
		return ""
	}
	f, err := os.Open(path)
	if err != nil {
		return ""
	}
	defer f.Close()
	sum := sha256.New()
	if _, err := io.Copy(sum, f); err != nil {
		return ""
	}
	return hex.EncodeToString(sum.Sum(nil))
}

// program names the build. One made from uncommitted sources shares its version
// with others, so it is known by its own bytes.
func program() string {
	version := job.Version()
	if !strings.Contains(version, "dirty") && strings.ContainsAny(version, "0123456789") {
		return version
	}
	path, _ := os.Executable() // without it there is just the version
	return version + fileDigest(path)
}

// setting is the digest of what every case of a batch depends on.
func setting(program, office string, library *indices.Library) (string, error) {
	store, err := library.Fingerprint()
	if err != nil {
		return "", err
	}
	all := fmt.Appendf(nil, "%q %q", program, store)
	if office != "" {
		err = fs.WalkDir(os.DirFS(office), ".", func(name string, e fs.DirEntry, err error) error {
			hidden := err == nil && name != "." && strings.HasPrefix(e.Name(), ".")
			switch {
			case hidden && e.IsDir():
				return fs.SkipDir
			case err == nil && !hidden && !e.IsDir():
				all = fmt.Appendf(all, " %q %s", name, fileDigest(office+"/"+name))
			}
			return err
		})
	}
	if err != nil {
		return "", fmt.Errorf("%s: não foi possível ler a pasta de modelos (%w)", office, err)
	}
	return digest(all), nil
}

// recorder notes the tables that a case reads.
type recorder struct {
	cases.Files
	read []tableRead
}

func (r *recorder) ReadFile(name string, limit int64) ([]byte, error) {
	data, err := r.Files.ReadFile(name, limit)
	if err == nil {
		r.read = append(r.read, tableRead{name, limit, digest(data)})
	}
	return data, err
}

func (t tableRead) unchanged(files cases.Files) bool {
	data, err := files.ReadFile(t.Name, t.Limit)
	return err == nil && digest(data) == t.Digest
}
