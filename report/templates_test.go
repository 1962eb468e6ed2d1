package report

import (
	"bytes"
	"image"
	"image/png"
	"reflect"
	"slices"
	"strings"
	"testing"
	"testing/fstest"

	"laudo/templates"
)

// The embedded templates are not checked at run time, so they are here, as an
// office's own would be.
func TestEmbeddedTemplatesPassTheCheck(t *testing.T) {
	if _, faults := LoadTemplates(templates.FS(), "templates"); faults != nil {
		t.Fatal(faults)
	}
}

func folder(files map[string]string) fstest.MapFS {
	fsys := fstest.MapFS{}
	for name, content := range files {
		fsys[name] = &fstest.MapFile{Data: []byte(content)}
	}
	return fsys
}

func TestWordingCopiedFromAnotherVersionIsToldOf(t *testing.T) {
	files := map[string]string{"CAMPOS.txt": "Caso\n", "timbre.txt": "Escritório"}
	if _, faults := LoadTemplates(folder(files), "modelos"); faults != nil {
		t.Errorf("a letterhead alone gave %v", faults)
	}
	files["frases/signatario.txt"] = "Quem assina"
	if office, faults := LoadTemplates(folder(files), "modelos"); office == nil || len(faults) != 1 || faults[0].Code != "modelos-de-outra-versao" {
		t.Errorf("got %v", faults)
	}
}

func TestAnUneditedFolderGivesTheSameDocument(t *testing.T) {
	in := named(t, "banco")
	want := compose(t, in)
	in.Templates, _ = LoadTemplates(templates.FS(), "modelos")
	if got := compose(t, in); !reflect.DeepEqual(got, want) {
		t.Error("the documents differ")
	}
}

func TestAnOfficeReplacesWordingRulesAndLetterhead(t *testing.T) {
	var logo bytes.Buffer
	if err := png.Encode(&logo, image.NewGray(image.Rect(0, 0, 8, 8))); err != nil {
		t.Fatal(err)
	}
	office, faults := LoadTemplates(folder(map[string]string{
		"Secoes/Objeto.TXT": "# Finalidade\r\n\r\nExame de {{Contrato.Valor}}, {{incluir nosso}}.\r\n",
		"nosso.txt":         "por determina\xe7\xe3o judicial", // as an old Notepad saves it
		"timbre.txt":        "\xff\xfeE\x00s\x00c\x00.\x00\r\x00\n\x00R\x00u\x00a\x00",
		"normas.csv":        "\ufeffassunto;tipos;de;ate;regra;citacao;conferida_em;conferida_com\r\nformula;;;;Regra nossa;Fonte nossa;;\r\n",
		"logo.png":          logo.String(),
	}), "escritorio")
	if faults != nil {
		t.Fatal(faults)
	}
	in := named(t, "veiculo")
	in.Templates = office
	d := compose(t, in)
	text := transcript(d)
	for _, want := range []string{"# 1 Finalidade\nExame de R$ 15.188,29, por determinação judicial.\n", "Fonte nossa. Regra nossa."} {
		if !strings.Contains(text, want) {
			t.Errorf("no %q", want)
		}
	}
	if strings.Contains(text, "Súmula") || !slices.Equal(d.Letterhead.Lines, []string{"Esc.", "Rua"}) || d.Letterhead.Logo == nil {
		t.Errorf("embedded rules remain, or the letterhead is %q", d.Letterhead.Lines)
	}
}

func TestAFaultInAnOfficesFolderNamesItsFileAndLine(t *testing.T) {
	for _, c := range []struct {
		file, content, code string
		line                int
	}{
		{"laudo.txt", "a\n\n{{se Conta}}\nb", "modelo-sintaxe", 3},
		{"temas/ces.txt", "a\n{{se Conta e não Conta}}{{c.Saldo}}{{fim}}", "modelo-campo-desconhecido", 2},
		{"secoes/objeto.txt", "{{incluir secoes/nada}}", "modelo-inclusao", 1},
		{"normas.csv", "assunto;tipos;de;ate;regra;citacao;conferida_em;conferida_com\n\ntaxa;;31/02/2000;;a;b;;", "normas", 3},
		{"laudo.txt", `{\rtf1 a}`, "modelo-formato", 0},
		{"laudo.txt", strings.Repeat("a", maxTextBytes+1), "modelo-grande", 0},
		{"logo.png", "não é imagem", "logotipo", 0},
		{"timbre.txt", strings.Repeat("a\n", maxLetterheadLines+1), "timbre", 0},
	} {
		office, faults := LoadTemplates(folder(map[string]string{c.file: c.content}), "m")
		if office != nil || len(faults) != 1 || faults[0].Code != c.code || faults[0].File != "m/"+c.file || faults[0].Line != c.line {
			t.Errorf("%s, want %s at line %d: %v", c.file, c.code, c.line, faults)
		}
	}
}

func TestAFileThatWouldBeIgnoredIsWarnedOf(t *testing.T) {
	for file, code := range map[string]string{"objeto.txt": "modelo-sem-uso", "laudo.docx": "modelo-formato", "logo.svg": "modelo-formato", "nota.pdf": "modelos-vazia"} {
		if office, faults := LoadTemplates(folder(map[string]string{file: "a"}), "m"); office == nil || !hasCode(faults, code) {
			t.Errorf("%s: %v", file, faults)
		}
	}
}

func TestAFieldThatTheCaseLacksIsAFaultAtItsLine(t *testing.T) {
	in := named(t, "conta")
	in.Templates, _ = LoadTemplates(folder(map[string]string{"laudo.txt": "a\n{{Analise.Mensal}}"}), "m")
	if d, faults := Compose(in); d != nil || faults[0].Code != "modelo-campo-ausente" || faults[0].Line != 2 {
		t.Errorf("faults: %v", faults)
	}
}
