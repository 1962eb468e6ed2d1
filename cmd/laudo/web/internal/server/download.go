package server

import (
	"archive/zip"
	"bytes"
	"mime"
	"net/http"
	"net/url"
	"path"
	"path/filepath"
	"slices"
	"strings"
	"time"

	"laudo/cases"
	"laudo/cmd/laudo/internal/job"
	"laudo/engine/fault"
)

var downloadTypes = map[string]string{
	"pdf":  "application/pdf",
	"docx": "application/vnd.openxmlformats-officedocument.wordprocessingml.document",
	"xlsx": "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
	"yaml": "application/yaml",
	"zip":  "application/zip",
}

// download sends a document, or the case itself: that one even with faults, so that work can always be saved.
func (s *server) download(w http.ResponseWriter, r *http.Request, u *upload) {
	format := r.PathValue("format")
	if downloadTypes[format] == "" {
		http.Error(w, "Formato desconhecido.", http.StatusNotFound)
		return
	}
	name, content := job.Stem(u.name)+"."+format, u.data
	var found fault.List
	switch format {
	case "yaml":
		name = u.name
	case "zip":
		cases.Read(s.source(u)) // to learn which tables it reads, and from which folders
		content = bundle(u)
	default:
		content, found = s.render(u, job.Format(format))
	}
	if found.Failed() {
		http.Error(w, "O caso tem erros, e nada foi gerado.\n"+found.String(), http.StatusUnprocessableEntity)
		return
	}
	w.Header().Set("Content-Type", downloadTypes[format])
	w.Header().Set("Content-Disposition", mime.FormatMediaType("attachment", map[string]string{"filename": name}))
	w.Header().Set("X-File-Name", url.PathEscape(name)) // for the page's script, in one spelling
	_, _ = w.Write(content)
}

func (s *server) render(u *upload, format job.Format) ([]byte, fault.List) {
	var contents [][]byte
	found := job.Within(job.ForDocuments, s.source(u), func(j *job.Job) (found fault.List) {
		contents, found = j.Render([]job.Format{format}, s.Templates)
		return found
	})
	if found.Failed() {
		return nil, found
	}
	return contents[0], nil
}

// bundle zips the case with its tables, each where the case looks for it unless that is outside its folder.
func bundle(u *upload) []byte {
	var out bytes.Buffer // which never fails a write
	archive := zip.NewWriter(&out)
	add := func(name string, data []byte) {
		header := &zip.FileHeader{Name: name, Method: zip.Deflate, Modified: time.Date(2000, 1, 1, 0, 0, 0, 0, time.UTC)}
		if w, err := archive.CreateHeader(header); err == nil {
			_, _ = w.Write(data)
		}
	}
	add(u.name, u.data)
	for _, name := range slices.Sorted(slices.Values(u.tables.read)) {
		data := u.tables.sent[tableKey(name)]
		if !filepath.IsLocal(name) || strings.Contains(name, ":") {
			name = path.Base(name)
		}
		add(path.Clean(name), data)
	}
	_ = archive.Close()
	return out.Bytes()
}
