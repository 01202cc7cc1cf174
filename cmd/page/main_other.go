//go:build !js

package main

import "log"

func main() { log.Fatal(`this runs in a browser; "make web" builds dist/sponsorbook.html`) }
