package server

import (
	"archive/zip"
	"bytes"
	"encoding/json"
	"io"
	"io/fs"
	"mime/multipart"
	"net"
	"net/http"
	"net/http/httptest"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"
	"time"
)

const (
	loan = "contrato:\n  assinatura: 10/01/2020\n  valor: 3.000,00\n  prazo: 4\n  juros: 1% a.m.\n"
	paid = "parcela;data;valor\n1;10/02/2020;768,84\n"
)

// site is a server of the test's own, on the loopback.
type site struct {
	*testing.T
	*httptest.Server
}

func startSite(t *testing.T, adjust ...func(*server)) site {
	t.Helper()
	listening := httptest.NewUnstartedServer(nil)
	s := newServer(Config{Port: listening.Listener.Addr().(*net.TCPAddr).Port})
	for _, f := range adjust {
		f(s)
	}
	listening.Config.Handler = s.handler()
	listening.Start()
	t.Cleanup(listening.Close)
	return site{t, listening}
}

// request is a POST of the parts, which are names and contents in turn, or a GET without any.
func (s site) request(path string, parts ...string) *http.Request {
	s.Helper()
	var body bytes.Buffer
	form, method := multipart.NewWriter(&body), http.MethodGet
	for i := 0; i < len(parts); i += 2 {
		_ = form.WriteField(parts[i], parts[i+1])
	}
	if len(parts) > 0 {
		method = http.MethodPost
		_ = form.Close()
	}
	r, err := http.NewRequest(method, s.URL+path, &body)
	if err != nil {
		s.Fatal(err)
	}
	r.Header.Set("Content-Type", form.FormDataContentType())
	return r
}

type reply struct {
	status int
	header http.Header
	body   string
}

func (s site) send(r *http.Request) reply {
	s.Helper()
	response, err := s.Client().Do(r)
	if err != nil {
		s.Fatal(err)
	}
	defer response.Body.Close()
	body, err := io.ReadAll(response.Body)
	if err != nil {
		s.Fatal(err)
	}
	return reply{response.StatusCode, response.Header, string(body)}
}

func (s site) preview(parts ...string) (p preview) {
	s.Helper()
	got := s.send(s.request("/api/preview", parts...))
	if err := json.Unmarshal([]byte(got.body), &p); err != nil {
		s.Fatalf("%d %s", got.status, got.body)
	}
	return p
}

func TestOtherSitesAreRefused(t *testing.T) {
	s := startSite(t)
	_, port, _ := net.SplitHostPort(s.Listener.Addr().String())
	for _, c := range []struct {
		host, header, value string
		want                int
	}{
		{want: 200},
		{host: "localhost:" + port, header: "Origin", value: "http://localhost:" + port, want: 200},
		{header: "Origin", value: s.URL, want: 200},
		{host: "outro.example:" + port, want: 403},
		{host: "outro.example:" + port, header: "Origin", value: "http://outro.example:" + port, want: 403},
		{host: "127.0.0.1.example:" + port, want: 403},
		{host: "127.0.0.1", want: 403},
		{header: "Origin", value: "https://outro.example", want: 403},
		{header: "Origin", value: "http://127.0.0.1:1", want: 403},
		{header: "Origin", value: "null", want: 403},
		{header: "Sec-Fetch-Site", value: "cross-site", want: 403},
		{header: "Sec-Fetch-Site", value: "same-site", want: 403},
	} {
		for _, r := range []*http.Request{s.request("/api/catalog"), s.request("/main.js"), s.request("/api/preview", "source", loan), s.request("/api/download/yaml", "source", loan)} {
			r.Host = c.host
			if c.header != "" {
				r.Header.Set(c.header, c.value)
			}
			got := s.send(r)
			if got.status != c.want || !strings.HasPrefix(got.header.Get("Content-Security-Policy"), "default-src 'none'") || got.header.Get("Cache-Control") != "no-store" {
				t.Errorf("%s with %+v: %d %v", r.URL.Path, c, got.status, got.header)
			}
		}
	}
	link := s.request("/")
	link.Header.Set("Sec-Fetch-Site", "cross-site")
	if got := s.send(link); got.status != 200 {
		t.Errorf("a link to the page got %d", got.status)
	}
}

func TestAssetsNameNoOtherSite(t *testing.T) {
	s := startSite(t)
	outside := regexp.MustCompile(`https?://[^\s"]*`)
	files, _ := fs.ReadDir(assets, "assets")
	for _, f := range files {
		got := s.send(s.request("/" + f.Name()))
		if got.status != 200 || got.header.Get("Content-Type") == "" {
			t.Errorf("%s: %d, of type %q", f.Name(), got.status, got.header.Get("Content-Type"))
		}
		if address := outside.FindString(got.body); address != "" && address != "http://www.w3.org/2000/svg" {
			t.Errorf("%s names %s", f.Name(), address)
		}
	}
	if got := s.send(s.request("/form.yaml")); len(files) == 0 || got.status != 404 {
		t.Errorf("%d assets; what is not one got %d", len(files), got.status)
	}
}

func TestACaseReadsOnlyWhatCameWithIt(t *testing.T) {
	s := startSite(t)
	dir := t.TempDir()
	if err := os.WriteFile(filepath.Join(dir, "pagos.csv"), []byte(paid), 0o600); err != nil {
		t.Fatal(err)
	}
	t.Chdir(dir)
	for _, name := range []string{"pagos.csv", filepath.Join(dir, "pagos.csv"), "../" + filepath.Base(dir) + "/pagos.csv"} {
		source := loan + "pagamentos:\n  arquivo: " + name + "\n"
		if p := s.preview("source", source); p.Result != nil || p.Faults[0].Key != "pagamentos.arquivo" {
			t.Errorf("%s was read from the disk: %+v", name, p.Faults)
		}
		if p := s.preview("source", source, "table:Pagos.csv", paid); p.Result == nil {
			t.Errorf("%s was sent and not read: %+v", name, p.Faults)
		}
	}
	twins := loan + "pagamentos:\n  arquivo: a/t.csv\nplanilha_do_credor:\n  arquivo: b/t.csv\n"
	if p := s.preview("source", twins, "table:t.csv", "parcela;valor;saldo\n1;768,84;2.261,16\n"); p.Result != nil || !slices.ContainsFunc(p.Faults, func(n notice) bool {
		return strings.Contains(n.Message, "mesmo nome")
	}) {
		t.Errorf("one table stood for two: %+v", p.Faults)
	}
}

func TestBounds(t *testing.T) {
	small := startSite(t, func(s *server) { s.maxBytes = 2000 })
	if got := small.send(small.request("/api/preview", "source", loan, "table:a.csv", strings.Repeat("1", 4000))); got.status != 413 {
		t.Errorf("a large case got %d %s", got.status, got.body)
	}
	busy := startSite(t, func(s *server) { s.slots, s.maxTime = make(chan struct{}), time.Millisecond })
	if got := busy.send(busy.request("/api/preview", "source", loan)); got.status != 503 || !strings.Contains(got.body, "laudo gerar") {
		t.Errorf("a request that never gets its turn got %d %s", got.status, got.body)
	}
}

func TestBadRequests(t *testing.T) {
	s := startSite(t)
	plain := s.request("/api/preview", "source", loan)
	plain.Header.Set("Content-Type", "text/plain")
	for want, requests := range map[int][]*http.Request{
		400: {
			plain,
			s.request("/api/preview", "source", loan, "tree", "{"),
			s.request("/api/preview", "source", loan, "tree", "null"),
			s.request("/api/preview", "source", "a: [", "tree", `{"kind":"map"}`),
			s.request("/api/preview", "table:%", ""),
			s.request("/api/preview", slices.Repeat([]string{"a", "b"}, maxParts)...),
		},
		404: {s.request("/api/download/html", "source", loan)},
		422: {s.request("/api/download/pdf", "source", "contrato: {}")},
	} {
		for i, r := range requests {
			if got := s.send(r); got.status != want {
				t.Errorf("request %d got %d %s, want %d", i, got.status, got.body, want)
			}
		}
	}
	if p := s.preview("source", "%PDF-1.4"); p.Tree != nil || p.Result != nil || !strings.Contains(p.Faults[0].Message, "PDF") {
		t.Errorf("a PDF for a case got %+v", p)
	}
}

func TestFaultsArePlacedForTheForm(t *testing.T) {
	p := startSite(t).preview("source", strings.Replace(loan, "  prazo: 4\n", "", 1)+
		"pagamentos:\n  arquivo: t.csv\n  tabela: |\n    parcela;valor\n    1;dez\nquesitos:\n  - {de: autor, tema: ces}\n", "table:t.csv", paid+"2;10/03/2020;x\n")
	for i := range p.Faults {
		p.Faults[i].Message = ""
	}
	want := []notice{
		{Key: "contrato.prazo", Line: 1, Missing: true, Blank: true},
		{Key: "pagamentos.tabela", Line: 9},
		{Key: "quesitos[1].pergunta", Line: 11, Missing: true, Blank: true},
		{Table: "t.csv"},
	}
	if !slices.Equal(p.Faults, want) || p.Pasted["pagamentos.tabela"] != 8 {
		t.Errorf("got %+v and %v", p.Faults, p.Pasted)
	}
}

func TestACaseIsDownloadedWithItsOwnBytesAndASafeName(t *testing.T) {
	s := startSite(t)
	const windows = "perito: Jo\xe3o\r\n" // and with faults
	for typed, want := range map[string]string{
		"": "caso.yaml", "Ação 7": "A%C3%A7%C3%A3o%207.yaml", "a.YML": "a.YML", "v1.2": "v1.2.yaml", "../a\r\nb\"": "-a--b-.yaml",
	} {
		got := s.send(s.request("/api/download/yaml", "name", typed, "source", windows))
		if name := got.header.Get("X-File-Name"); name != want || got.body != windows {
			t.Errorf("%q came as %q, holding %q", typed, name, got.body)
		}
	}
}

func TestTheBundleHoldsEachTableInsideItsFolder(t *testing.T) {
	s := startSite(t)
	for named, want := range map[string]string{`tabelas\p.csv`: "tabelas/p.csv", "../p.csv": "p.csv", `C:\casos\p.csv`: "p.csv"} {
		got := s.send(s.request("/api/download/zip", "source", loan+"pagamentos:\n  arquivo: "+named+"\n", "table:p.csv", paid))
		archive, err := zip.NewReader(strings.NewReader(got.body), int64(len(got.body)))
		if err != nil {
			t.Fatal(err)
		}
		if content, err := fs.ReadFile(archive, want); string(content) != paid || len(archive.File) != 2 {
			t.Errorf("%s: %q, %v", named, content, err)
		}
	}
}
