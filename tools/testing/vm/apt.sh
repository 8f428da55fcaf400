# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
# apt with private state: any suite and architecture, and the host's packages stay as they are.

KEYRING=/usr/share/keyrings/debian-archive-keyring.gpg
LISTS_MAX_AGE_MINUTES=720

# host_mirror LABEL: where the host's apt gets the archive with that label.
host_mirror() {
	# shellcheck disable=SC2016
	apt-get indextargets --format '$(REPO_URI)' "Label: $1" | sed -n 1p
}

# apt_sources SUITE
apt_sources() {
	local release=${1%-backports} mirror security

	[ -n "$(host_mirror Debian)" ] || "$VM/install-packages" --update
	mirror=$(host_mirror Debian)
	security=$(host_mirror Debian-Security)
	[ -n "$mirror" ] || die "the host's apt sources name no Debian mirror"

	echo "deb [signed-by=$KEYRING] $mirror $release main"
	[ "$1" = "$release" ] || printf "%s [signed-by=$KEYRING] %s %s main\n" \
		deb "$mirror" "$1" deb-src "$mirror" "$1"
	[ -z "$security" ] || echo "deb [signed-by=$KEYRING] $security $release-security main"
}

update_lists() {
	[ -z "$(find "$APT_STATE" -maxdepth 1 -name updated -mmin -$LISTS_MAX_AGE_MINUTES)" ] ||
		return 0
	progress UPDATE "package lists of ${APT_STATE##*/}"
	apt_sources "$1" >"$APT_STATE/sources.list"
	quietly apt-get "${APT_OPTIONS[@]}" --error-on=any update
	touch "$APT_STATE/updated"
}

# use_archive SUITE ARCHITECTURE: choose what the functions below look at.
use_archive() {
	APT_STATE=$CACHE/apt/$1-$2
	APT_OPTIONS=(
		-o "APT::Architecture=$2" -o "APT::Architectures=$2"
		-o "APT::Sandbox::User=$(id -un)" -o APT::Install-Recommends=false
		-o Acquire::Retries=3 -o Acquire::GzipIndexes=false -o Acquire::Languages=none
		-o Dir::State::status=/dev/null -o "Dir::State::Lists=$APT_STATE/lists"
		-o "Dir::Cache=$APT_STATE" -o Dir::Cache::pkgcache=pkgcache.bin
		-o "Dir::Etc::SourceList=$APT_STATE/sources.list" -o Dir::Etc::SourceParts=-
	)
	mkdir -p "$APT_STATE"/{lists,archives}/partial "$CACHE/debs"
	locked "$APT_STATE.lock" update_lists "$1"
}

# matching_packages PREFIX REGEX: names in the archive, oldest version first.
matching_packages() {
	apt-cache "${APT_OPTIONS[@]}" pkgnames "$1" | { grep -Ex "$1$2" || true; } | sort -V
}

with_dependencies() {
	apt-get "${APT_OPTIONS[@]}" --simulate install "$@" | awk '$1 == "Inst" { print $2 }'
}

# download PACKAGE...: print the path of each .deb.
download() {
	local files

	cd "$CACHE/debs" || return
	files=$(cd "$APT_STATE" && apt-get "${APT_OPTIONS[@]}" --print-uris download "$@")
	locked "$CACHE/debs.lock" apt-get "${APT_OPTIONS[@]}" -q download "$@" |
		sed -un 's/^Get:[0-9]* [^ ]* [^ ]* [^ ]* /  GET     /p' >&2
	awk -v folder="$PWD" '{ print folder "/" $2 }' <<<"$files"
}

# unpack PACKAGE...: into the current folder, which gets a merged /usr.
unpack() {
	local debs deb folder

	for folder in bin sbin lib; do
		mkdir -p "usr/$folder"
		ln -sfn "usr/$folder" "$folder"
	done
	debs=$(download "$@")
	for deb in $debs; do
		dpkg-deb --fsys-tarfile "$deb" | tar -x --keep-directory-symlink --no-same-owner
	done
}
