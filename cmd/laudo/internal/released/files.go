package main

import (
	"archive/zip"
	"bytes"
	"io/fs"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
)

// The folders of files.zip, which holds what a user of the release may have kept.
const (
	samplesDir   = "samples"   // the cases that laudo novo writes
	casesDir     = "cases"     // those of the report's tests and topicCases, which reach more templates
	templatesDir = "templates" // as laudo modelos writes them
	storeDir     = "store"     // the user's data after an import of storedSeries
	batchDir     = "batch"     // the case and the output of storedBatch
)

// smallSample serves where any case will do.
const smallSample = "veiculo.yaml"

// storedSeries is a code that the catalogue lacks, so that no embedded figure can stand in for the store's.
const (
	storedSeries = "99999"
	storedValues = "data;valor\n01/01/2020;1,25\n01/02/2020;0,75\n01/03/2020;2,50\n"
)

// storedBatch runs in batchDir. A DOCX names the version that wrote it, so another version has to replace it.
var storedBatch = []string{"lote", "casos", "--formatos", "docx", "--saida", "saida"}

// topicCases are each given a quesito on every topic, since a topic's template is printed only when one asks for it.
var topicCases = map[string]string{
	"temas-emprestimo.yaml": `contrato: {assinatura: 10/01/2020, valor: "1.200,00", prazo: 6, juros: 2% a.m.}
pagamentos: {em_dia_ate: 3}
apuracao: {data: 20/08/2020}
`,
	"temas-conta.yaml": `contrato: {tipo: cheque_especial}
lancamentos:
  historicos_de_juros: [juros]
  tabela: |
    Data; Histórico; Valor
    02/01/2019; Saque; -1.000,00
    31/01/2019; Juros; -80,00
    28/02/2019; Juros; -85,00
`,
}

// cases returns the paths of the released cases in one of the folders.
func (p *program) cases(folder string) []string {
	names, _ := fs.Glob(os.DirFS(p.files), folder+"/*.yaml") // the pattern is well formed
	for i, name := range names {
		names[i] = filepath.Join(p.files, name)
	}
	return names
}

// recordFiles has the program fill its folder of files, and returns that as an archive.
func recordFiles(p *program) ([]byte, error) {
	source := os.DirFS(p.module.dir)
	copies := map[string][]byte{}
	for folder, pattern := range map[string]string{
		samplesDir: "cases/*.yaml", casesDir: "report/testdata/casos/*.yaml", batchDir + "/casos": "cases/" + smallSample,
	} {
		names, _ := fs.Glob(source, pattern) // the patterns are well formed
		for _, name := range names {
			content, err := fs.ReadFile(source, name)
			if err != nil {
				return nil, err
			}
			copies[folder+"/"+filepath.Base(name)] = content
		}
	}
	topics, _ := fs.Glob(source, "templates/temas/*.txt")
	for name, text := range topicCases {
		text += "quesitos:\n"
		for _, topic := range topics {
			text += "  - {de: autor, pergunta: Pergunta., tema: " + strings.TrimSuffix(filepath.Base(topic), ".txt") + "}\n"
		}
		copies[casesDir+"/"+name] = []byte(text)
	}
	copies["serie.csv"] = []byte(storedValues)
	if err := writeFiles(p.files, copies); err != nil {
		return nil, err
	}
	for _, cmd := range []*exec.Cmd{
		p.command(p.files, "modelos", templatesDir),
		p.command(p.files, "indices", "importar", storedSeries, "serie.csv", "--unidade", "percentual"),
		p.command(filepath.Join(p.files, batchDir), storedBatch...),
	} {
		if _, err := output(cmd); err != nil {
			return nil, err
		}
	}
	return pack(os.DirFS(p.files))
}

// pack leaves out the files' times and modes, which are the recording machine's.
func pack(folder fs.FS) ([]byte, error) {
	var out bytes.Buffer
	archive := zip.NewWriter(&out)
	err := fs.WalkDir(folder, ".", func(name string, entry fs.DirEntry, err error) error {
		if err != nil || entry.IsDir() {
			return err
		}
		content, err := fs.ReadFile(folder, name)
		if err != nil {
			return err
		}
		w, err := archive.Create(name)
		if err != nil {
			return err
		}
		_, err = w.Write(content)
		return err
	})
	if err != nil {
		return nil, err
	}
	err = archive.Close()
	return out.Bytes(), err
}

func unpack(archive []byte, dir string) error {
	r, err := zip.NewReader(bytes.NewReader(archive), int64(len(archive)))
	if err != nil {
		return err
	}
	return os.CopyFS(dir, r)
}

// writeFiles takes the contents by their paths under dir, and makes the folders.
func writeFiles(dir string, files map[string][]byte) error {
	for name, content := range files {
		path := filepath.Join(dir, name)
		if err := os.MkdirAll(filepath.Dir(path), 0o755); err != nil {
			return err
		}
		if err := os.WriteFile(path, content, 0o644); err != nil {
			return err
		}
	}
	return nil
}
