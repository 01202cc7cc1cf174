// Command page is the engine of the browser page, as WebAssembly. The page's markup,
// style sheet and script are beside it, and "make web" packs them all into one file.
package main
