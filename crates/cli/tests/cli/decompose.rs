//! `decompose`, on a matrix of ones with one outlier.

use smoothbench::{CsvOptions, MatrixFile};

use crate::folder::{Folder, assert_has, assert_near};

#[test]
fn the_parts_come_back_in_the_format_of_the_input() {
    let folder = Folder::empty();
    let mut values = [1.0; 54];
    values[11] = 9.5;
    let line = |row: &[f64]| row.iter().map(f64::to_string).collect::<Vec<_>>().join(";") + "\n";
    folder.write("in.csv", values.chunks(9).map(line).collect::<String>().replace('.', ","));
    folder.write("in.npy", smoothbench_datasets::encode_npy(&values, &[6, 9]).unwrap());
    for format in ["csv", "npy"] {
        let answer = folder.run(&format!("decompose in.{format} --out parts --json"), 0).json();
        assert_near(&answer["objective"], &[54_f64.sqrt() + 8.5 / 3.0], 2e-5);
        assert_near(&answer["solution"], &[1.0; 54], 1e-4);
        assert_eq!([&answer["rank"], &answer["sparse_nonzeros"]], [1, 1]);
        let [low_rank, sparse] = ["low_rank", "sparse"].map(|name| {
            let path = folder.path(&format!("parts/{name}.{format}"));
            MatrixFile::read(path, CsvOptions::default()).unwrap()
        });
        assert_eq!((sparse.rows, sparse.columns), (6, 9));
        assert_near(&answer["solution"], &low_rank.values, 0.0);
        assert_near(&sparse.values.into(), &values.map(|entry| entry - 1.0), 1e-4);
    }
    assert_has(&folder.read("parts/sparse.csv"), ";");
    assert_has(&folder.run("decompose parts/sparse.csv --out parts", 2).err, "it is an input");
}
