GO ?= go
LINT = $(GO) tool -modfile=.ci/lint.mod golangci-lint
VERSION ?= $(shell git describe --tags --always --dirty 2>/dev/null)

.PHONY: build test lint bench dist released

build:
	$(GO) build -ldflags '-X laudo/cmd/laudo/internal/job.release=$(VERSION)' -o laudo ./cmd/laudo

test:
	$(GO) test -timeout 40m ./...

lint:
	@unformatted=$$(gofmt -l .); test -z "$$unformatted" || { echo "gofmt would change: $$unformatted"; exit 1; }
	$(GO) vet ./...
	$(LINT) run ./...

# Needs LibreOffice and an idle machine. docs/performance.md gives the method.
bench: build
	$(GO) run ./cmd/laudo/internal/bench -laudo ./laudo

# Archives for every system in dist/; TARGETS=linux/amd64 builds just that one.
dist:
	rm -rf dist
	$(GO) run ./cmd/laudo/internal/dist -version '$(VERSION)' -targets '$(TARGETS)'

# Records what COMMIT promises its users; the tests then hold every change to it.
released:
	$(GO) run ./cmd/laudo/internal/released '$(COMMIT)'
