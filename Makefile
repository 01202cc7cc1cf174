LINT := bin/golangci-lint-v2.15.0
FUZZ := -run '^$$' -fuzztime 1m -fuzzminimizetime 1x -fuzz

.PHONY: build test race lint fuzz bench dist samples docs

build:
	go build -o bin/ ./cmd/sponsorbook

test:
	go test ./...

# -short leaves out the tests that drive other programs or measure memory.
race:
	go test -race -short ./...

lint: $(LINT)
	@unformatted=$$(gofmt -l cmd samples templates valuation workbook); test -z "$$unformatted" || { echo "gofmt: $$unformatted"; exit 1; }
	go vet ./...
	GOOS=windows go vet ./...
	GOOS=darwin go vet ./...
	$(LINT) run
	GOOS=windows $(LINT) run

$(LINT):
	GOBIN=$(CURDIR)/bin go install github.com/golangci/golangci-lint/v2/cmd/golangci-lint@v2.15.0
	mv bin/golangci-lint $@

fuzz:
	go test ./workbook/internal/input $(FUZZ) FuzzNumber
	go test ./workbook/internal/input $(FUZZ) FuzzDate
	go test ./workbook/internal/xmlscan $(FUZZ) FuzzStream
	go test ./workbook/internal/graft $(FUZZ) FuzzGraft

bench:
	go run ./cmd/internal/bench

dist:
	go run ./cmd/internal/dist dist

samples:
	go run ./samples/generate samples

docs:
	go test ./templates -run TestTheReferencePage -update
