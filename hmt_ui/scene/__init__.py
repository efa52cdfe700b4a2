"""What a page declares, and its first screen for any inputs. Nothing here needs Streamlit or a visitor."""
