package output

import (
	"laudo/cmd/laudo/internal/job"
	"laudo/engine/fault"
	"laudo/report/xlsx"
)

// CaseRecord is what a batch remembers of a case that it did. It is not changed once stored.
type CaseRecord struct {
	Key string // the digest of all that the documents depend on, but for the tables
	// Origin is the digest of where the case was read from, which only its warnings show.
	Origin   string
	Tables   []TableRead `json:",omitempty"`
	Formats  []job.Format
	Warnings fault.List `json:",omitempty"`
	Result   *xlsx.BatchResult
}

// TableRead is a table as a case read it.
type TableRead struct {
	Name   string
	Limit  int64
	Digest string
}

// Record returns what was last stored under a name, in this run or an earlier
// one. It is nil if a document of that name was written since.
func (f *Folder) Record(name string) *CaseRecord {
	f.mu.Lock()
	defer f.mu.Unlock()
	return f.history.Cases[name]
}

// SetRecord stores the record of a case whose documents were placed.
func (f *Folder) SetRecord(name string, record *CaseRecord) {
	f.save(history{Cases: map[string]*CaseRecord{name: record}})
}

// Intact reports whether a file is on the disk as it was last written.
func (f *Folder) Intact(file string) bool {
	return f.knows(file, FileDigest(f.Path(file)))
}

// knows reports whether a digest is the last that the history has for a file.
func (f *Folder) knows(file, digest string) bool {
	f.mu.Lock()
	defer f.mu.Unlock()
	return digest != "" && f.history.Files[file] == digest
}
