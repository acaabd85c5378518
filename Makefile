# CONTRIBUTING.md says what each target is for. .ci/run calls "make ci".

TOOLS := $(CURDIR)/.tools
export PATH := $(TOOLS):$(PATH)

.PHONY: build test lint vet race full generate vulncheck ci

build:
	go build ./...

test:
	go test ./...

lint: $(TOOLS)/golangci-lint
	$(TOOLS)/golangci-lint run ./...
	go mod tidy -diff

vet:
	go vet ./...

# The readers, the book and the judges work on several cores.
race:
	go test -race ./internal/feed/... ./internal/parquetfile ./internal/check/book
	go test -race -run 'OneCoreAndMany|EveryForm|WholeColumn|AcrossBlocks|AtOnce' ./internal/check .

# A test that lacks a tool or ../shared fails here instead of skipping.
full: $(TOOLS)/actionlint
	RULECHECK_FULL=1 go test -timeout 60m ./...

generate:
	RULECHECK_UPDATE=1 go test ./...

vulncheck: $(TOOLS)/govulncheck
	$(TOOLS)/govulncheck ./...

ci: lint vet build race full

$(TOOLS)/golangci-lint: Makefile
	GOBIN=$(TOOLS) go install github.com/golangci/golangci-lint/v2/cmd/golangci-lint@v2.15.0

$(TOOLS)/actionlint: Makefile
	GOBIN=$(TOOLS) go install github.com/rhysd/actionlint/cmd/actionlint@v1.7.12

$(TOOLS)/govulncheck: Makefile
	GOBIN=$(TOOLS) go install golang.org/x/vuln/cmd/govulncheck@v1.10.0
