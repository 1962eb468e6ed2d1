// Package server is the local page and the calls behind it. It keeps nothing:
// each request carries the whole case and its tables, and drafts stay in the browser.
package server

import (
	"embed"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"net/http"
	"path"
	"slices"
	"strconv"
	"time"

	"laudo/cases/indices"
	"laudo/report"
	"laudo/report/html"
)

// The bounds on a request.
const (
	MaxTime  = 2 * time.Minute
	maxBytes = 256 << 20
	// maxAtOnce bounds memory, and the work that goes on after a request is given up.
	maxAtOnce = 3
)

// Config is what a server needs to know.
type Config struct {
	Port      int               // on the loopback; a request for any other address is refused
	DataDir   string            // the user's store of official series; empty for the embedded ones alone
	Templates *report.Templates // nil for the embedded ones
}

type server struct {
	Config
	slots    chan struct{}
	maxBytes int64
	maxTime  time.Duration
}

//go:embed assets
var assets embed.FS

// New returns the page's handler.
func New(c Config) http.Handler { return newServer(c).handler() }

func newServer(c Config) *server {
	return &server{Config: c, slots: make(chan struct{}, maxAtOnce), maxBytes: maxBytes, maxTime: MaxTime}
}

func (s *server) handler() http.Handler {
	mux := http.NewServeMux()
	mux.HandleFunc("GET /", serveAsset)
	mux.HandleFunc("GET /laudo.css", func(w http.ResponseWriter, _ *http.Request) {
		w.Header().Set("Content-Type", assetTypes[".css"])
		_, _ = io.WriteString(w, html.Stylesheet)
	})
	mux.HandleFunc("GET /api/catalog", func(w http.ResponseWriter, _ *http.Request) { writeJSON(w, s.catalog()) })
	mux.Handle("POST /api/preview", s.withCase(s.preview))
	mux.Handle("POST /api/download/{format}", s.withCase(s.download))
	return s.guard(mux)
}

// library is opened for each request, so that the page sees an update of the series as the commands do.
func (s *server) library() *indices.Library { return indices.Open(s.DataDir) }

const policy = "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self' data:; connect-src 'self'; " +
	"base-uri 'none'; form-action 'none'; frame-ancestors 'none'"

// guard keeps other sites out: those that point a name of theirs at the
// loopback (Host), and those that make the browser call it (Origin, Sec-Fetch-Site).
func (s *server) guard(next http.Handler) http.Handler {
	port := ":" + strconv.Itoa(s.Port)
	if s.Port == 80 {
		port = ""
	}
	hosts := []string{"127.0.0.1" + port, "localhost" + port}
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		h := w.Header()
		h.Set("Content-Security-Policy", policy)
		h.Set("X-Content-Type-Options", "nosniff")
		h.Set("Referrer-Policy", "same-origin")
		h.Set("Cross-Origin-Opener-Policy", "same-origin")
		h.Set("Cross-Origin-Resource-Policy", "same-origin")
		h.Set("Cache-Control", "no-store")
		origin := r.Header.Get("Origin")
		ownSite := slices.Contains([]string{"", "none", "same-origin"}, r.Header.Get("Sec-Fetch-Site"))
		link := r.Method == http.MethodGet && r.URL.Path == "/"
		if !slices.Contains(hosts, r.Host) || origin != "" && origin != "http://"+r.Host || !ownSite && !link {
			http.Error(w, "Acesso recusado. Abra a página por http://"+hosts[0]+"/", http.StatusForbidden)
			return
		}
		next.ServeHTTP(w, r)
	})
}

// assetTypes does not come from package mime, which on Windows trusts a registry that often calls scripts plain text.
var assetTypes = map[string]string{
	".html": "text/html; charset=utf-8", ".css": "text/css; charset=utf-8", ".js": "text/javascript; charset=utf-8", ".svg": "image/svg+xml",
}

func serveAsset(w http.ResponseWriter, r *http.Request) {
	name := "assets" + r.URL.Path
	if r.URL.Path == "/" {
		name += "index.html"
	}
	content, err := fs.ReadFile(assets, name)
	if err != nil {
		http.Error(w, "Página não encontrada.", http.StatusNotFound)
		return
	}
	w.Header().Set("Content-Type", assetTypes[path.Ext(name)])
	_, _ = w.Write(content)
}

// withCase reads the case that a request carries, within the bounds, and hands it on.
func (s *server) withCase(next func(http.ResponseWriter, *http.Request, *upload)) http.Handler {
	const tooSlow = "O cálculo passou do tempo que a página espera. Baixe o arquivo do caso e use o comando laudo gerar."
	work := http.TimeoutHandler(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		select {
		case s.slots <- struct{}{}:
			defer func() { <-s.slots }()
		case <-r.Context().Done():
			return
		}
		defer func() {
			if cause := recover(); cause != nil {
				http.Error(w, fmt.Sprint("Erro interno do programa; relate-o a quem mantém o laudo: ", cause), http.StatusInternalServerError)
			}
		}()
		switch u, err := readUpload(r); {
		case errors.As(err, new(*http.MaxBytesError)):
			http.Error(w, fmt.Sprintf("O caso passa do limite da página: %d MB com as tabelas, e %d MB no formulário.", maxBytes>>20, maxTreeBytes>>20), http.StatusRequestEntityTooLarge)
		case err != nil:
			http.Error(w, "O pedido não traz um caso como a página o envia; recarregue a página.", http.StatusBadRequest)
		default:
			next(w, r, u)
		}
	}), s.maxTime, tooSlow)
	return http.MaxBytesHandler(work, s.maxBytes)
}

func writeJSON[T catalog | preview](w http.ResponseWriter, reply T) {
	w.Header().Set("Content-Type", "application/json")
	encoder := json.NewEncoder(w)
	encoder.SetEscapeHTML(false)
	_ = encoder.Encode(reply) // it fails only if the browser has gone
}
