package bound

import (
	"crypto/sha256"
	"encoding/hex"
	"errors"
	"io/fs"
	"path"
	"slices"
	"strings"

	"laudo/cases/internal/casefolder"
	"laudo/cases/internal/typed"
	"laudo/engine/fault"
	"laudo/engine/record"
)

// Attachments gives the tables that a case names.
type Attachments interface {
	ReadFile(name string, limit int64) ([]byte, error)
}

// ReadFile returns the file that the value names.
func (v *Value) ReadFile(limit int64) (name string, data []byte, ok bool) {
	name = strings.ReplaceAll(v.Text(), `\`, "/")
	err := fs.ErrNotExist
	if v.File.attachments != nil {
		data, err = v.File.attachments.ReadFile(name, limit)
	}
	if err == nil && int64(len(data)) > limit {
		err = casefolder.TooLarge(name, limit)
	}
	var f fault.Fault
	switch {
	case err == nil:
		v.File.inputOf[name] = v.File.addInput(name, data)
		v.File.Attached = append(v.File.Attached, name)
		return name, data, true
	case errors.As(err, &f):
		v.Report(typed.At(v.Place(), f))
	case errors.Is(err, fs.ErrNotExist):
		v.Fail(fault.FileMissing, "o arquivo %s não acompanha o caso; junte-o ou corrija o nome", v.Quoted())
	case errors.Is(err, fs.ErrPermission):
		v.Fail(fault.FileUnreadable, "não há permissão para ler %s; copie-o para a pasta do caso", v.Quoted())
	default:
		v.Fail(fault.FileUnreadable, "não foi possível ler %s (%v); se estiver aberto em outro programa, feche-o", v.Quoted(), err)
	}
	return "", nil, false
}

// PlacePasted gives the faults of a pasted table the key that holds it, in place of a cell's reference.
func (f *File) PlacePasted(faults fault.List) {
	for _, v := range f.pasted {
		last := v.Node.Line + strings.Count(strings.TrimRight(v.Node.Text, "\n"), "\n") + 1
		for i, found := range faults {
			column := strings.TrimRight(found.Key, "0123456789")
			if found.File != f.Name || found.Line <= v.Node.Line || found.Line > last || column != strings.ToUpper(column) {
				continue
			}
			faults[i].Column, faults[i].Key = 0, v.Path()
			if column != "" && !found.Warning {
				faults[i].Message, faults[i].Hint = "na coluna "+column+", "+found.Message, fault.Hint{}
			}
		}
	}
}

// PastedTable returns the table that the value holds. Blank lines above it make its line numbers those of the case file.
func (v *Value) PastedTable() []byte {
	v.File.pasted = append(v.File.pasted, v)
	return []byte(strings.Repeat("\n", v.Node.Line) + v.Node.Text)
}

// InputOf returns the record of a file that was read, by the name that ReadFile gave.
func (f *File) InputOf(name string) (record.Input, bool) {
	input, ok := f.inputOf[name]
	return input, ok
}

func (f *File) addInput(name string, data []byte) record.Input {
	name = strings.ReplaceAll(name, `\`, "/")
	if len(f.Inputs) == 0 || path.IsAbs(name) || strings.Contains(name, ":") || strings.Contains(name, "../") {
		name = path.Base(name) // the user's folders stay out of the laudo
	}
	sum := sha256.Sum256(data)
	input := record.Input{Name: name, SHA256: hex.EncodeToString(sum[:])}
	if !slices.Contains(f.Inputs, input) {
		f.Inputs = append(f.Inputs, input)
	}
	return input
}
