using Simpang.Analysis.Counts;
using Simpang.Analysis.Input;
using Simpang.Analysis.Output;
using Simpang.Detect.Counting;
using Simpang.Detect.Gates;
using Simpang.Detect.Pictures;
using Simpang.Detect.Search;

namespace Simpang.Detect.Results;

/// <summary>
/// The folder that a count writes. A result is made aside and moved in at the end, with summary.json last,
/// so an interrupted count leaves the earlier result or none. Searched chunks wait aside too, so that it can resume.
/// </summary>
internal sealed class ResultFolder : IDisposable
{
    public const string Passages = "passages.csv", Counts = "counts.csv", Paths = "paths.png", View = "view.jpg", Overlay = "overlay.mp4", Slices = "slices";

    private readonly string folder;
    private readonly FileStream claim;

    public ResultFolder(string folder)
    {
        this.folder = File.Exists(folder) ? throw new InputException($"{folder}: this is a file, and the results need a folder.") : folder;
        Directory.CreateDirectory(Work);
        try
        {
            claim = new FileStream(Path.Combine(Work, "lock"), FileMode.OpenOrCreate, FileAccess.Write, FileShare.None);
        }
        catch (IOException) when (File.Exists(Path.Combine(Work, "lock")))
        {
            throw new InputException($"{folder}: another count is writing to this folder.");
        }

        Delete(Draft);
        Directory.CreateDirectory(Draft);
    }

    public string Work => Path.Combine(folder, ".unfinished");

    public string Draft => Path.Combine(Work, "result");

    /// <summary>Everything that needs no video. The paths are drawn on the view in <paramref name="folder"/>, if it has one.</summary>
    public static void WriteCount(string folder, Scene scene, Count count, Summary summary)
    {
        PassagesWriter.Write(Path.Combine(folder, Passages), count.Passages);
        QuarterHours.Write(Path.Combine(folder, Counts), summary.Quarters(count.Passages, scene.Site));
        PathsPicture.Write(Path.Combine(folder, Paths), Path.Combine(folder, View), scene, count);
        AtomicFile.WriteText(Path.Combine(folder, Summary.Name), Json.Write(summary) + "\n");
    }

    /// <param name="isWorkDone">False keeps the chunks of an interrupted search, which a recount has no right to drop.</param>
    public void Publish(bool isWorkDone)
    {
        // Pictures of an earlier count would contradict this one.
        foreach (var name in new[] { Summary.Name, Counts, Passages, Overlay, Slices })
        {
            Delete(Path.Combine(folder, name));
        }

        foreach (var entry in new DirectoryInfo(Draft).GetFileSystemInfos().OrderBy(entry => Array.IndexOf([Passages, Counts, Summary.Name], entry.Name)))
        {
            Delete(Path.Combine(folder, entry.Name));
            Directory.Move(entry.FullName, Path.Combine(folder, entry.Name));
        }

        if (isWorkDone)
        {
            Delete(SearchProgress.FolderIn(Work));
        }
    }

    public void Dispose()
    {
        Delete(Draft);
        claim.Dispose();
        if (!Directory.Exists(SearchProgress.FolderIn(Work)))
        {
            Delete(Work);
        }
    }

    private static void Delete(string path)
    {
        if (Directory.Exists(path))
        {
            Directory.Delete(path, recursive: true);
        }
        else if (File.Exists(path))
        {
            File.Delete(path);
        }
    }
}
