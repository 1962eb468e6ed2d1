// Package casefolder finds the tables that a case names in its folder.
package casefolder

import (
	"bytes"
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

// Path is the folder of a case. As on Windows and macOS, a name matches whatever its case or the encoding of its accents.
type Path string

// ReadFile returns a file by its name from the folder, or refuses one past the limit.
func (p Path) ReadFile(name string, limit int64) ([]byte, error) {
	path, err := p.find(filepath.FromSlash(name))
	if err != nil {
		return nil, err
	}
	info, err := os.Stat(path)
	if err != nil {
		return nil, err
	}
	if !info.Mode().IsRegular() {
		return nil, fault.Fault{Code: fault.FileUnreadable, Message: typed.Quote(name) + " é uma pasta ou um dispositivo; informe o nome de um arquivo, com a extensão"}
	}
	if info.Size() > limit {
		return nil, TooLarge(name, limit)
	}
	f, err := os.Open(path)
	if err != nil {
		return nil, err
	}
	defer f.Close()
	data := bytes.NewBuffer(make([]byte, 0, info.Size()+bytes.MinRead)) // sized at once, or a large file would be held twice
	_, err = data.ReadFrom(io.LimitReader(f, limit+1))
	return data.Bytes(), err
}

// TooLarge is the fault of a file past a limit in bytes.
func TooLarge(name string, limit int64) fault.Fault {
	remedy := "deixe nele só a tabela do caso"
	if strings.EqualFold(filepath.Ext(name), ".pdf") {
		remedy = "salve em outro PDF só as páginas da tabela (no leitor de PDF, Imprimir > Salvar como PDF)"
	}
	return fault.Fault{Code: fault.AttachmentTooLarge, Message: fmt.Sprintf("%s passa do limite de %d MB; %s", typed.Quote(name), limit>>20, remedy)}
}

// find returns the path of a file, whose every part may be spelt otherwise on the disk.
func (p Path) find(name string) (string, error) {
	path := name
	if !filepath.IsAbs(name) {
		path = filepath.Join(string(p), name)
	}
	if _, err := os.Stat(path); !errors.Is(err, fs.ErrNotExist) {
		return path, nil
	}
	folder := filepath.Dir(path)
	if parent := filepath.Dir(name); parent != "." && parent != name {
		var err error
		if folder, err = p.find(parent); err != nil {
			return "", err
		}
	}
	entries, _ := os.ReadDir(folder) // if the folder cannot be listed, no other spelling is found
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
	return "", fault.Fault{Code: fault.FileMissing, Message: fmt.Sprintf("não há %s na pasta %s; %s", typed.Quote(wanted), folder, remedy)}
}
