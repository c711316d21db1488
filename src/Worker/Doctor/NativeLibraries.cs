namespace Simpang.Worker.Doctor;

internal static class NativeLibraries
{
    /// <summary>What to do when the error comes from a native library that does not load; otherwise null.</summary>
    public static string? Advice(Exception? error) => error switch
    {
        null => null,
        DllNotFoundException or BadImageFormatException => "A native library does not load. " + (OperatingSystem.IsWindows()
            ? "Run: winget install Microsoft.VCRedist.2015+.x64"
            : "On x64 Debian or Ubuntu, run: sudo apt-get install -y libgtk-3-0 libdrm2 libatomic1"),
        _ => Advice(error.InnerException),
    };
}
