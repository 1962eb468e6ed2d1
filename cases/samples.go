package cases

import (
	"embed"
	"strings"

	"laudo/cases/internal/keys"
)

//go:embed *.yaml
var sampleFiles embed.FS

// Sample is a commented case that needs no other file.
type Sample struct {
	Name  string // its file's, without .yaml
	Title string
	Data  []byte
}

// Samples returns the samples, by name.
func Samples() []Sample {
	files, _ := sampleFiles.ReadDir(".") // embedded files cannot fail
	samples := make([]Sample, len(files))
	for i, f := range files {
		data, _ := sampleFiles.ReadFile(f.Name())
		title, _, _ := strings.Cut(string(data), "\n")
		samples[i] = Sample{Name: strings.TrimSuffix(f.Name(), ".yaml"), Title: strings.Trim(title, "#. \r"), Data: data}
	}
	return samples
}

// Schema returns the JSON Schema of the case file, with which editors complete keys and values.
func Schema() []byte { return keys.Schema() }
