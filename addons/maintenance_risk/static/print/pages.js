// deno-lint-ignore-file no-var no-inner-declarations -- wkhtmltopdf's engine knows only ES5.
/*
 * Breaks a report into pages. Debian's wkhtmltopdf prints no footer, repeats no table heading and
 * cuts rows anywhere, but it does obey a forced break. Everything is measured before anything is
 * moved, so the page is laid out three times however long the report is.
 */
(function () {
    // Room for the footer, and for margins that add up differently after a break.
    var RESERVE = 90;

    function list(items) {
        return Array.prototype.slice.call(items);
    }

    function has(element, name) {
        return (" " + element.getAttribute("class") + " ").indexOf(" " + name + " ") >= 0;
    }

    function box(element) {
        return element.getBoundingClientRect();
    }

    function display(element) {
        return getComputedStyle(element).display;
    }

    /** Odoo cuts the tables of a very large report every 500 rows, and only the first has headings. */
    function restoreHeadings(table) {
        var above = table.previousElementSibling;
        if (!table.tHead && above && above.tHead && above.rows.length >= 499) {
            table.insertBefore(above.tHead.cloneNode(true), table.firstChild);
        }
    }

    /** The parts of a split table keep the widths of the whole. */
    function fixColumns(tables) {
        var widths = tables.map(function (table) {
            var fullest = list(table.rows).reduce(function (best, row) {
                return row.cells.length > best.length ? row.cells : best;
            }, []);
            return list(fullest).map(function (cell) {
                return box(cell).width;
            });
        });
        tables.forEach(function (table, index) {
            var group = table.insertBefore(document.createElement("colgroup"), table.firstChild);
            widths[index].forEach(function (width) {
                group.appendChild(document.createElement("col")).style.width = width + "px";
            });
            table.style.tableLayout = "fixed";
        });
    }

    function holdsOnlyBlocks(element) {
        var isBlock = function (node) {
            return node.nodeType === 1 ? display(node) !== "inline" : node.nodeType !== 3 || !node.data.trim();
        };
        return display(element) === "block" && element.firstElementChild && list(element.childNodes).every(isBlock);
    }

    /** Add to `pieces` what must not be cut: rows, paragraphs and blocks that ask to be kept. */
    function collect(element, height, pieces) {
        var place = box(element);
        if (!place.height) {
            return;
        }
        var kept = has(element, "o_risk_keep") && place.height < height / 2;
        if (element.tagName === "TABLE") {
            var head = element.tHead ? box(element.tHead).height : 0;
            list(element.rows).forEach(function (row, index) {
                var isHeading = row.parentNode === element.tHead || (row.cells.length === 1 && row.cells[0].colSpan > 1);
                var own = box(row);
                pieces.push({
                    element: index ? row : element,
                    table: index ? element : null,
                    top: own.top,
                    bottom: own.bottom,
                    head: index ? head : 0,
                    isHeading: isHeading,
                });
            });
        } else if (!kept && holdsOnlyBlocks(element)) {
            list(element.children).forEach(function (child) {
                collect(child, height, pieces);
            });
        } else {
            var isTitle = /^H\d$/.test(element.tagName);
            pieces.push({ element: element, top: place.top, bottom: place.bottom, head: 0, isHeading: isTitle });
        }
    }

    /** The pieces that begin a page. None is torn from the heading above it, or from its neighbour. */
    function findBreaks(section, height) {
        var pieces = [];
        list(section.children).forEach(function (child) {
            collect(child, height, pieces);
        });
        var breaks = [];
        var top = box(section).top;
        var reached = top;
        var candidate = null;
        pieces.forEach(function (piece, index) {
            if (index && piece.top >= reached - 1 && !pieces[index - 1].isHeading) {
                candidate = piece;
            }
            reached = Math.max(reached, piece.bottom);
            if (candidate && reached - top > height - RESERVE) {
                breaks.push(candidate);
                top = candidate.top - candidate.head;
                candidate = null;
            }
        });
        return breaks;
    }

    /** Move the rows from this one on into a table of their own, under the same headings. */
    function splitTable(table, first) {
        var rest = table.cloneNode(false);
        rest.appendChild(table.firstChild.cloneNode(true));
        if (table.tHead) {
            rest.appendChild(table.tHead.cloneNode(true));
        }
        var body = rest.appendChild(document.createElement("tbody"));
        var rows = list(table.rows);
        rows.slice(rows.indexOf(first)).forEach(function (row) {
            body.appendChild(row);
        });
        return table.parentNode.insertBefore(rest, table.nextSibling);
    }

    function footer(section) {
        var end = document.createElement("div");
        var title = section.querySelector("h2, h3");
        end.className = "o_risk_page_end";
        end.appendChild(document.createElement("span"));
        end.appendChild(document.createElement("div")).textContent =
            section.getAttribute("data-title") || (title ? title.textContent : "");
        return end;
    }

    function paginate(report) {
        var height = Number(report.getAttribute("data-height"));
        var sections = list(report.querySelectorAll(".page"));
        var tables = list(report.querySelectorAll("table"));
        tables.forEach(restoreHeadings);
        fixColumns(tables);
        var breaks = sections.map(function (section) {
            return findBreaks(section, height);
        });
        sections.forEach(function (section, index) {
            // From the last, so that each row is moved once.
            breaks[index].reverse().forEach(function (piece) {
                var next = piece.table ? splitTable(piece.table, piece.element) : piece.element;
                next.parentNode.insertBefore(footer(section), next);
            });
            section.appendChild(footer(section));
        });

        var ends = list(report.querySelectorAll(".o_risk_page_end"));
        var top = box(report).top;
        var used = ends.map(function (end) {
            var above = top;
            top = box(end).bottom;
            return top - above;
        });
        // A single piece that is taller than a page runs on to the next.
        var count = 0;
        var numbers = used.map(function (length) {
            return (count += Math.max(1, Math.ceil(length / height)));
        });
        ends.forEach(function (end, index) {
            var words = report.getAttribute("data-page");
            end.firstChild.textContent = words.replace("{page}", numbers[index]).replace("{pages}", count);
            end.style.paddingTop = Math.max(0, height - RESERVE / 2 - used[index]) + "px";
            end.style.pageBreakAfter = index + 1 < ends.length ? "always" : "auto";
        });
    }

    addEventListener("load", function () {
        paginate(document.querySelector(".o_risk_report"));
    });
})();
