GO ?= go
LINT = $(GO) tool -modfile=.ci/lint.mod golangci-lint

.PHONY: build test lint

build:
	$(GO) build -o laudo ./cmd/laudo

test:
	$(GO) test -timeout 40m ./...

lint:
	@unformatted=$$(gofmt -l .); test -z "$$unformatted" || { echo "gofmt would change: $$unformatted"; exit 1; }
	$(GO) vet ./...
	$(LINT) run ./...
