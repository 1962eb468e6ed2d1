package cases

import (
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"strings"

	"golang.org/x/text/unicode/norm"

	"laudo/cases/internal/typed"
	"laudo/engine/fault"
)

// Files gives the tables that a case names. Read touches the disk only through it.
type Files interface {
	// ReadFile returns the file that the case calls name, which has / between
	// folders. It need not return more than limit+1 bytes. A missing file is
	// fs.ErrNotExist; an error that is a fault.Fault is shown as it is.
	ReadFile(name string, limit int64) ([]byte, error)
}

// Dir returns the files of the disk, by names relative to the folder of the
// case. Like Windows and macOS, it minds neither case nor how accents are encoded.
func Dir(path string) Files { return dir(path) }

type dir string

func (d dir) ReadFile(name string, limit int64) ([]byte, error) {
	path, err := d.find(filepath.FromSlash(name))
	if err != nil {
		return nil, err
	}
	info, err := os.Stat(path)
	if err != nil {
		return nil, err
	}
	if !info.Mode().IsRegular() {
		return nil, fault.Fault{Code: "arquivo-ilegivel", Message: typed.Quote(name) + " é uma pasta ou um dispositivo; informe o nome de um arquivo CSV ou XLSX"}
	}
	if info.Size() > limit {
		return nil, tooLarge(name, limit)
	}
	f, err := os.Open(path)
	if err != nil {
		return nil, err
	}
	defer f.Close()
	return io.ReadAll(io.LimitReader(f, limit+1))
}

func tooLarge(name string, limit int64) fault.Fault {
	return fault.Fault{Code: "arquivo-grande", Message: fmt.Sprintf("%s passa do limite de %d MB; deixe nele só a tabela do caso", typed.Quote(name), limit>>20)}
}

// find returns the path of a file, whose every part may be spelt otherwise on the disk.
func (d dir) find(name string) (string, error) {
	path := name
	if !filepath.IsAbs(name) {
		path = filepath.Join(string(d), name)
	}
	if _, err := os.Stat(path); !errors.Is(err, fs.ErrNotExist) {
		return path, nil
	}
	folder := filepath.Dir(path)
	if parent := filepath.Dir(name); parent != "." && parent != name {
		var err error
		if folder, err = d.find(parent); err != nil {
			return "", err
		}
	}
	entries, _ := os.ReadDir(folder) // with no listing there is just no other spelling
	var names, same []string
	wanted := filepath.Base(name)
	for _, e := range entries {
		names = append(names, e.Name())
		if strings.EqualFold(norm.NFC.String(e.Name()), norm.NFC.String(wanted)) {
			same = append(same, e.Name())
		}
	}
	if len(same) == 1 {
		return filepath.Join(folder, same[0]), nil
	}
	remedy := "confira o nome, que se conta a partir da pasta do caso"
	if near := typed.Nearest(wanted, names); near != "" {
		remedy = "quis dizer " + typed.Quote(near) + "?"
	}
	return "", fault.Fault{Code: "arquivo-ausente", Message: fmt.Sprintf("não há %s na pasta %s; %s", typed.Quote(wanted), folder, remedy)}
}

// readFile returns the file that the value names, or nil.
func (v *value) readFile(limit int64) (name string, data []byte, ok bool) {
	name = strings.ReplaceAll(v.text(), `\`, "/")
	err := fs.ErrNotExist
	if v.r.files != nil {
		data, err = v.r.files.ReadFile(name, limit)
	}
	if err == nil && int64(len(data)) > limit {
		err = tooLarge(name, limit)
	}
	var f fault.Fault
	switch {
	case err == nil:
		v.r.addInput(name, data)
		return name, data, true
	case errors.As(err, &f):
		v.report(typed.At(v.place(), f))
	case errors.Is(err, fs.ErrNotExist):
		v.fail("arquivo-ausente", "o arquivo %s não acompanha o caso; junte-o ou corrija o nome", v.quoted())
	case errors.Is(err, fs.ErrPermission):
		v.fail("arquivo-ilegivel", "não há permissão para ler %s; copie-o para a pasta do caso", v.quoted())
	default:
		v.fail("arquivo-ilegivel", "não foi possível ler %s (%v); se estiver aberto em outro programa, feche-o", v.quoted(), err)
	}
	return "", nil, false
}
