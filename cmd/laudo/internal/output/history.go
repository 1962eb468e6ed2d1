package output

import (
	"bytes"
	"encoding/json"
	"errors"
	"maps"
	"os"
)

// HistoryFile is the file of an output folder that tells what the program wrote
// there. Losing it costs only time and spare copies.
//
// Each line is a history in JSON, and later lines override earlier ones. Changes
// are appended as they happen, so a process that is killed loses none, and
// saving one costs the same however many came before.
const HistoryFile = ".laudo-lote"

// history knows files by their paths in the folder, with / between folders.
type history struct {
	// Files has the digest of each file as last written. It is saved before the
	// file is, so Replaced has the digest of the one that may still be there.
	Files    map[string]string
	Replaced map[string]string `json:",omitempty"`
	// Cases is by the name of their documents. In a change, nil removes a record.
	Cases map[string]*CaseRecord
}

func newHistory() history {
	return history{Files: map[string]string{}, Replaced: map[string]string{}, Cases: map[string]*CaseRecord{}}
}

// readHistory skips a line that is damaged or cut short, and counts them all.
func readHistory(path string) (h history, lines int) {
	h = newHistory()
	data, _ := os.ReadFile(path) // with no file, nothing is known
	for line := range bytes.Lines(bytes.TrimSpace(data)) {
		lines++
		var change history
		if json.Unmarshal(line, &change) == nil {
			h.apply(change)
		}
	}
	return h, lines
}

func (h history) apply(change history) {
	maps.Copy(h.Files, change.Files)
	maps.Copy(h.Replaced, change.Replaced)
	for name, record := range change.Cases {
		if record == nil {
			delete(h.Cases, name)
		} else {
			h.Cases[name] = record
		}
	}
}

// wrote reports whether a file's content is one that the program gave it.
func (h history) wrote(file, digest string) bool {
	return digest != "" && (h.Files[file] == digest || h.Replaced[file] == digest)
}

// appendTo starts with the line break, which closes a last line that was cut short.
func (h history) appendTo(path string) error {
	line, err := json.Marshal(h)
	if err != nil {
		return err
	}
	f, err := os.OpenFile(path, os.O_WRONLY|os.O_CREATE|os.O_APPEND, 0o666)
	if err != nil {
		return err
	}
	_, err = f.Write(append([]byte{'\n'}, line...))
	if err == nil && len(h.Files) > 0 { // a lost case is redone, but a lost file would pass for the user's
		err = flush(f)
	}
	return errors.Join(err, f.Close())
}
