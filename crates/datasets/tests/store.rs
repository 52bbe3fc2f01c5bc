//! The manifest, and files found on this machine.

use std::fs;

use smoothbench_datasets::{Content, Manifest, Store, TableReader};

const TINY: &str = "version: 1
sets:
- name: tiny
  shape: {rows: 2, columns: 3}
  licence: none
  credit: nobody
";

#[test]
fn the_data_folder_comes_before_the_cache() {
    let [data, cache] = [(); 2].map(|()| tempfile::tempdir().unwrap());
    let store = Store::new(Manifest::parse(TINY).unwrap());
    let store = store.data_folder(data.path()).cache_folder(cache.path());
    assert_eq!(store.locate("tiny"), None);
    assert!(store.load("tiny").unwrap_err().to_string().contains("no download address"));
    for folder in [&cache, &data] {
        let path = folder.path().join("tiny");
        fs::write(&path, "1 3:1\n2\n").unwrap();
        assert_eq!(store.fetch("tiny").unwrap(), path);
    }
}

#[test]
fn the_digest_follows_the_numbers_and_not_their_spelling() {
    let data = tempfile::tempdir().unwrap();
    let path = data.path().join("tiny");
    fs::write(&path, "1 1:0.5 3:3\n0\n").unwrap();
    let digest = Content::Table(TableReader::new().read(&path).unwrap().table).digest();
    let manifest = Manifest::parse(&format!("{TINY}  digest: {digest}")).unwrap();
    let store = Store::new(manifest).data_folder(data.path());

    fs::write(&path, "+1 2:3.0 0:.5\r\n-0 1:0").unwrap();
    let set = store.load("tiny").unwrap();
    assert_eq!((set.digest, set.notes.len()), (digest, 1));
    for other in ["1 2:0.5 3:3\n0", "1 1:0.6 3:3\n0", "1 1:0.5\n0 3:3", "1 1:0.5 3:3\n1"] {
        fs::write(&path, other).unwrap();
        assert!(store.load("tiny").unwrap_err().to_string().contains("its digest of numbers"));
    }
}

#[test]
fn a_bad_file_is_an_error_and_never_a_stand_in() {
    let data = tempfile::tempdir().unwrap();
    let store = Store::new(Manifest::built_in()).data_folder(data.path());
    for (name, file, text, cause) in [
        ("w1a", "w1a", "1 300:1\n", "its shape is 1 x 300, and should be 2477 x 300"),
        ("w8a", "w8a.gz", "1 3:\n", "line 1"),
        ("rcv1_train.binary", "rcv1_train.binary.bz2", "BZh", "should be 13730096"),
        ("cameraman", "cameraman.png", "<html>", "cannot read the picture"),
    ] {
        fs::write(data.path().join(file), text).unwrap();
        let message = store.load(name).unwrap_err().to_string();
        assert!(message.contains(file) && message.contains(cause), "{message}");
    }
}

#[test]
fn an_unknown_name_gets_the_nearest() {
    for (typed, nearest) in [
        ("wla", "w1a"),
        ("camerman", "cameraman"),
        ("rcv1_train", "rcv1_train.binary"),
        ("yearprediction", "YearPredictionMSD"),
    ] {
        let message = Manifest::built_in().get(typed).unwrap_err().to_string();
        assert!(message.ends_with(&format!("did you mean `{nearest}`?")), "{message}");
    }
}

#[test]
fn no_name_in_a_manifest_leads_out_of_its_folder() {
    for name in ["../x", "x/../../y", "/x", "..", ".", "", "x\\y", "C:x", "~", "x\n", "x\0", "é"] {
        let quoted = format!("{name:?}");
        for text in [TINY.replace("tiny", &quoted), format!("{TINY}  files: [fine, {quoted}]")] {
            let message = Manifest::parse(&text).unwrap_err().to_string();
            assert!(message.contains("not a plain file name"), "{message}");
        }
    }
}

#[test]
fn the_sample_manifest_of_version_1_is_read() {
    let data = tempfile::tempdir().unwrap();
    fs::write(data.path().join("tiny.txt"), "1 1:0.5 3:3\n-1 2:0.25\n").unwrap();
    let manifest = Manifest::parse(include_str!("samples/manifest-1.yaml")).unwrap();
    let store = Store::new(manifest).data_folder(data.path()).offline(true).strict(true);
    let [tiny, scene] = ["tiny", "scene"].map(|name| store.load(name).unwrap());
    assert_eq!((tiny.content.shape().to_string(), tiny.notes.len()), ("2 x 4".into(), 0));
    assert_eq!(scene.content.shape().to_string(), "3 x 2");
}

#[test]
fn a_pair_of_sets_must_count_its_columns_alike_also_from_the_binary_form() {
    let [data, cache] = [(); 2].map(|()| tempfile::tempdir().unwrap());
    let wide = TINY.replace("columns: 3", "columns: 500000");
    let both = wide.clone() + &wide.split_once("sets:").unwrap().1.replace("tiny", "test");
    let store = Store::new(Manifest::parse(&both).unwrap());
    let store = store.data_folder(data.path()).cache_folder(cache.path());
    fs::write(data.path().join("tiny"), "1 500000:1\n2\n").unwrap();
    fs::write(data.path().join("test"), "1 499999:1\n2 0:1\n").unwrap();
    for _ in 0..2 {
        let message = store.open_pair("tiny", "test").unwrap_err().to_string();
        assert!(message.contains("only one of the two files counts"), "{message}");
        assert!(cache.path().join("parsed/test.table").exists());
    }
}

#[test]
fn a_bad_manifest_is_refused() {
    let recipe = "  stand_in: {model: m, features: {kind: text, per_row: 4, spread: 0},
    labels: {kind: real, mean: 0, deviation: 1}}";
    for (text, cause) in [
        ("version: 2\nnew_key: 1".to_owned(), "format version 2, newer than version 1"),
        (format!("{TINY}  sha265: 0"), "unknown field `sha265`"),
        (format!("{TINY}  sha256: abc"), "64 lower-case hexadecimal digits"),
        (format!("{TINY}  last_column: 4"), "past the shape"),
        (format!("{TINY}{recipe}"), "out of range"),
        (TINY.replace("rows: 2", "rows: 0"), "0 x 3 is impossible"),
        (TINY.replace("rows", "lines"), "a shape is"),
        (TINY.to_owned() + TINY.split_once("sets:").unwrap().1, "listed twice"),
    ] {
        let message = Manifest::parse(&text).unwrap_err().to_string();
        assert!(message.contains(cause), "{message}");
    }
}

#[test]
fn a_newer_name_gives_way_to_a_file_of_the_user() {
    let (manifest, own) = (Manifest::built_in(), tempfile::NamedTempFile::new().unwrap());
    let absent = own.path().with_extension("absent");
    assert!(manifest.claims("news20", &absent) && !manifest.claims("news20", own.path()));
    assert!(manifest.claims("w1a", own.path()) && !manifest.claims("mine", &absent));
}
