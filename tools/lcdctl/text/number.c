// SPDX-License-Identifier: GPL-2.0-only
/* Reads a number as people write it: 21.5, 21,5, -.5, 1 234,5, 42 %, 21.5°C. */

#include <math.h>
#include <string.h>

#include "text/parse.h"
#include "util.h"

#define MAX_LENGTH	127
#define NOT_A_NUMBER	"a number such as 42 or 21.5"
#define AMBIGUOUS	"written with a decimal point, or with no comma between thousands"

/* A number may end in one of these units, which is ignored. '*' stands for a degree sign. */
static const char *const units[] = { "", "%", "*", "*C", "*F", "C", "F" };

/* Returns the ASCII that plays the same part in a number, with '*' for a degree sign. */
static char simplify(wchar_t c)
{
	if (wcschr(L"\t\u00a0\u2009\u202f\ufeff", c))
		return ' ';
	if (wcschr(L"\u2212\u2013", c))
		return '-';
	if (wcschr(L"°º℃℉", c))
		return '*';
	if (c == L'’')
		return '\'';
	/* Full-width forms */
	if (c >= L'！' && c <= L'～')
		return c - L'！' + '!';
	return c < 0x80 && c != '*' ? c : '?';
}

/* Spreadsheets and JSON put quotation marks around a value. */
static char *trim(char *text)
{
	char *end = text + strlen(text);

	while (end > text && strchr(" \"", end[-1]))
		*--end = 0;
	return text + strspn(text, " \"");
}

#define FIRST_GROUP	"^[-+]?[1-9][0-9]{0,2}"
#define THEN_UNIT	" *([^0-9.,' ]|$)"

/* Returns the characters that stand between thousands in @text. */
static const char *group_separators(const char *text)
{
	if (matches_pattern(FIRST_GROUP "([ '][0-9]{3})+([.,][0-9]+)?" THEN_UNIT, text))
		return " '";
	if (matches_pattern(FIRST_GROUP "(,[0-9]{3})+(\\.[0-9]+|,[0-9]{3})" THEN_UNIT, text))
		return ",";
	if (matches_pattern(FIRST_GROUP "(\\.[0-9]{3})+(,[0-9]+|\\.[0-9]{3})" THEN_UNIT, text))
		return ".";
	return "";
}

/* Rewrites @text in the form that strtod() reads. Returns false if it could mean two things. */
static bool normalise(char *text)
{
	const char *separators = group_separators(text);
	char *out = text;

	if (!*separators && matches_pattern(FIRST_GROUP ",[0-9]{3}" THEN_UNIT, text))
		return false;
	for (const char *in = text; *in; in++)
		if (!strchr(separators, *in))
			*out++ = *in == ',' ? '.' : *in;
	*out = 0;
	return true;
}

static bool needs_normalising(const char *text)
{
	return strpbrk(text, ", '") || strchr(text, '.') != strrchr(text, '.');
}

const char *number_from_text(const wchar_t *text, struct number *number)
{
	char plain[MAX_LENGTH + 1] = "", *start, *end;

	if (wcslen(text) > MAX_LENGTH)
		return NOT_A_NUMBER;
	for (size_t i = 0; text[i]; i++)
		plain[i] = simplify(text[i]);
	start = trim(plain);
	/* Plain numbers skip the regular expressions, which would slow a fast stream. */
	if (needs_normalising(start) && !normalise(start))
		return AMBIGUOUS;

	number->value = strtod(start, &end);
	if (end == start || !isfinite(number->value))
		return NOT_A_NUMBER;
	end += strspn(end, " ");
	number->percent = *end == '%';
	for (size_t i = 0; i < ARRAY_SIZE(units); i++)
		if (!strcmp(end, units[i]))
			return NULL;
	return NOT_A_NUMBER;
}
